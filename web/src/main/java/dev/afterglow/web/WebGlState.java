package dev.afterglow.web;

import com.badlogic.gdx.graphics.GL30;
import org.teavm.jso.webgl.WebGL2RenderingContext;

/**
 * The GL calls that take plain numbers, and so go straight to WebGL. Every pass sets its whole state, and each call is
 * validated and sent to another process, so those that repeat the {@link LastCall} are left out. A restored context gets a
 * new object.
 */
abstract class WebGlState implements GL30 {
    final WebGL2RenderingContext gl = Browser.get().getGl();
    boolean drawsOnCanvas = true;

    private final LastCall blendColor = new LastCall();
    private final LastCall blendEquation = new LastCall();
    private final LastCall blendFunc = new LastCall();
    private final LastCall colorMask = new LastCall();
    private final LastCall cullFace = new LastCall();
    private final LastCall depthFunc = new LastCall();
    private final LastCall depthMask = new LastCall();
    private final LastCall depthRange = new LastCall();
    private final LastCall frontFace = new LastCall();
    private final LastCall polygonOffset = new LastCall();
    private final LastCall stencilFunc = new LastCall();
    private final LastCall stencilMask = new LastCall();
    private final LastCall viewport = new LastCall();

    @Override
    public void glActiveTexture(int texture) {
        gl.activeTexture(texture);
    }

    @Override
    public void glBlendColor(float red, float green, float blue, float alpha) {
        if (blendColor.differs(red, green, blue, alpha)) {
            gl.blendColor(red, green, blue, alpha);
        }
    }

    @Override
    public void glBlendEquation(int mode) {
        glBlendEquationSeparate(mode, mode);
    }

    @Override
    public void glBlendEquationSeparate(int modeRGB, int modeAlpha) {
        if (blendEquation.differs(modeRGB, modeAlpha)) {
            gl.blendEquationSeparate(modeRGB, modeAlpha);
        }
    }

    @Override
    public void glBlendFuncSeparate(int srcRGB, int dstRGB, int srcAlpha, int dstAlpha) {
        if (blendFunc.differs(srcRGB, dstRGB, srcAlpha, dstAlpha)) {
            gl.blendFuncSeparate(srcRGB, dstRGB, srcAlpha, dstAlpha);
        }
    }

    @Override
    public void glBlitFramebuffer(
            int srcX0,
            int srcY0,
            int srcX1,
            int srcY1,
            int dstX0,
            int dstY0,
            int dstX1,
            int dstY1,
            int mask,
            int filter) {
        if (drawsOnCanvas) {
            // Chromium puts off clearing the canvas until a frame's first draw or clear, which would wipe the blit out.
            gl.clear(GL_DEPTH_BUFFER_BIT);
        }
        gl.blitFramebuffer(srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1, mask, filter);
    }

    @Override
    public void glClear(int mask) {
        gl.clear(mask);
    }

    @Override
    public void glClearColor(float red, float green, float blue, float alpha) {
        gl.clearColor(red, green, blue, alpha);
    }

    @Override
    public void glClearStencil(int s) {
        gl.clearStencil(s);
    }

    @Override
    public void glColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        if (colorMask.differs(red ? 1 : 0, green ? 1 : 0, blue ? 1 : 0, alpha ? 1 : 0)) {
            gl.colorMask(red, green, blue, alpha);
        }
    }

    @Override
    public void glCullFace(int mode) {
        if (cullFace.differs(mode)) {
            gl.cullFace(mode);
        }
    }

    @Override
    public void glDepthFunc(int func) {
        if (depthFunc.differs(func)) {
            gl.depthFunc(func);
        }
    }

    @Override
    public void glDepthMask(boolean flag) {
        if (depthMask.differs(flag ? 1 : 0)) {
            gl.depthMask(flag);
        }
    }

    @Override
    public void glDisable(int cap) {
        gl.disable(cap);
    }

    @Override
    public void glDisableVertexAttribArray(int index) {
        gl.disableVertexAttribArray(index);
    }

    @Override
    public void glDrawArrays(int mode, int first, int count) {
        gl.drawArrays(mode, first, count);
    }

    @Override
    public void glDrawArraysInstanced(int mode, int first, int count, int instanceCount) {
        gl.drawArraysInstanced(mode, first, count, instanceCount);
    }

    @Override
    public void glDrawElements(int mode, int count, int type, int indices) {
        gl.drawElements(mode, count, type, indices);
    }

    @Override
    public void glDrawElementsInstanced(int mode, int count, int type, int indices, int instanceCount) {
        gl.drawElementsInstanced(mode, count, type, indices, instanceCount);
    }

    @Override
    public void glEnable(int cap) {
        gl.enable(cap);
    }

    @Override
    public void glEnableVertexAttribArray(int index) {
        gl.enableVertexAttribArray(index);
    }

    @Override
    public void glFlush() {
        gl.flush();
    }

    @Override
    public void glFrontFace(int mode) {
        if (frontFace.differs(mode)) {
            gl.frontFace(mode);
        }
    }

    @Override
    public void glGenerateMipmap(int target) {
        gl.generateMipmap(target);
    }

    @Override
    public void glPixelStorei(int pname, int param) {
        gl.pixelStorei(pname, param);
    }

    @Override
    public void glPolygonOffset(float factor, float units) {
        if (polygonOffset.differs(factor, units)) {
            gl.polygonOffset(factor, units);
        }
    }

    @Override
    public void glReadBuffer(int mode) {
        gl.readBuffer(mode);
    }

    @Override
    public void glRenderbufferStorage(int target, int internalformat, int width, int height) {
        gl.renderbufferStorage(target, internalformat, width, height);
    }

    @Override
    public void glRenderbufferStorageMultisample(int target, int samples, int internalformat, int width, int height) {
        gl.renderbufferStorageMultisample(target, samples, internalformat, width, height);
    }

    @Override
    public void glScissor(int x, int y, int width, int height) {
        gl.scissor(x, y, width, height);
    }

    @Override
    public void glStencilFunc(int func, int ref, int mask) {
        glStencilFuncSeparate(GL_FRONT_AND_BACK, func, ref, mask);
    }

    @Override
    public void glStencilFuncSeparate(int face, int func, int ref, int mask) {
        if (stencilFunc.differs(face, func, ref, mask)) {
            gl.stencilFuncSeparate(face, func, ref, mask);
        }
    }

    @Override
    public void glStencilMask(int mask) {
        glStencilMaskSeparate(GL_FRONT_AND_BACK, mask);
    }

    @Override
    public void glStencilMaskSeparate(int face, int mask) {
        if (stencilMask.differs(face, mask)) {
            gl.stencilMaskSeparate(face, mask);
        }
    }

    @Override
    public void glStencilOpSeparate(int face, int fail, int zfail, int zpass) {
        gl.stencilOpSeparate(face, fail, zfail, zpass);
    }

    @Override
    public void glTexParameterf(int target, int pname, float param) {
        gl.texParameterf(target, pname, param);
    }

    @Override
    public void glTexParameteri(int target, int pname, int param) {
        gl.texParameteri(target, pname, param);
    }

    @Override
    public void glVertexAttribDivisor(int index, int divisor) {
        gl.vertexAttribDivisor(index, divisor);
    }

    @Override
    public void glVertexAttribPointer(int indx, int size, int type, boolean normalized, int stride, int ptr) {
        gl.vertexAttribPointer(indx, size, type, normalized, stride, ptr);
    }

    @Override
    public void glViewport(int x, int y, int width, int height) {
        if (viewport.differs(x, y, width, height)) {
            gl.viewport(x, y, width, height);
        }
    }

    @Override
    public void glClearDepthf(float depth) {
        gl.clearDepth(depth);
    }

    @Override
    public void glDepthRangef(float near, float far) {
        if (depthRange.differs(near, far)) {
            gl.depthRange(near, far);
        }
    }

    @Override
    public boolean glIsEnabled(int capability) {
        return gl.isEnabled(capability);
    }

    @Override
    public int glCheckFramebufferStatus(int target) {
        return gl.checkFramebufferStatus(target);
    }

    @Override
    public int glGetError() {
        return gl.getError();
    }

    /** Waits for the GPU by reading a pixel, because WebGL's own {@code finish} returns at once. */
    @Override
    public void glFinish() {
        Browser.get().finish();
    }
}
