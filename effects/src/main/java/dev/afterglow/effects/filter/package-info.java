/**
 * Picture filters as shaders, and chains of them. They work on sRGB values as stored, with straight alpha; reads beyond
 * the border repeat the edge. Their captions are in the bundles {@code filter} and {@code blur}.
 */
@NullMarked
package dev.afterglow.effects.filter;

import org.jspecify.annotations.NullMarked;
