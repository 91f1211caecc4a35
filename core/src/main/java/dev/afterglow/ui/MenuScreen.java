package dev.afterglow.ui;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.Screen;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Scaling;
import dev.afterglow.io.Assets;
import dev.afterglow.io.Picture;
import dev.afterglow.io.Texts;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Setup;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Textures;
import dev.afterglow.ui.widgets.Theme;
import dev.afterglow.ui.widgets.WidgetFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A grid of cards, one a lab. */
final class MenuScreen extends ScreenAdapter implements View {
    private static final Pass CLEAR = new Pass("menu", PassState.FLAT.clearColor(Theme.BACKDROP));

    private final AppContext app;
    private final Gpu gpu;
    private final List<Lab> labs;
    private final int columns;
    private final List<Texture> pictures = new ArrayList<>();
    private int focus = -1;

    MenuScreen(AppContext app) {
        this.app = app;
        gpu = app.gpu().scope();
        labs = app.catalogue().labs();
        columns = (int) Math.ceil(Math.sqrt(labs.size()));
    }

    @Override
    public Screen screen() {
        return this;
    }

    @Override
    public String title() {
        return "";
    }

    @Override
    public void render(float delta) {
        gpu.frame().pass(CLEAR, Surface.WINDOW, () -> {});
    }

    @Override
    public void draw(float delta) {
        render(delta);
    }

    @Override
    public boolean key(int keycode) {
        int move =
                switch (keycode) {
                    case Input.Keys.LEFT -> -1;
                    case Input.Keys.RIGHT -> 1;
                    case Input.Keys.UP -> -columns;
                    case Input.Keys.DOWN -> columns;
                    default -> 0;
                };
        if (move != 0) {
            focus = focus < 0 ? 0 : Math.floorMod(focus + move, labs.size());
        } else if (keycode == Input.Keys.ENTER || keycode == Input.Keys.NUMPAD_ENTER) {
            app.openLab(Setup.of(labs.get(Math.max(focus, 0))));
        } else {
            return false;
        }
        return true;
    }

    @Override
    public Actor layout(WidgetFactory widgets) {
        if (pictures.isEmpty()) {
            loadPictures();
        }
        Table grid = widgets.table();
        for (int i = 0; i < labs.size(); i++) {
            grid.add(card(widgets, i)).grow().uniform().minSize(0).prefSize(0).space(16);
            if (i % columns == columns - 1) {
                grid.row();
            }
        }
        Table page = widgets.layer().pad(16, 32, 16, 32);
        page.add(header(widgets)).growX().row();
        page.add(grid).grow().padTop(16).padBottom(12).row();
        page.add(widgets.label(widgets.text("menu.hints"), "muted"));
        return page;
    }

    @Override
    public void dispose() {
        gpu.dispose();
    }

    private Actor header(WidgetFactory widgets) {
        Table header = widgets.table();
        header.add(widgets.label("After", "title"));
        header.add(widgets.label("glow", "title")).getActor().setColor(Theme.ACCENT);
        header.add(widgets.line(widgets.text("menu.tagline"), "default"))
                .growX()
                .minWidth(0)
                .bottom()
                .pad(0, 16, 8, 16)
                .getActor()
                .setColor(Theme.MUTED);
        header.add(widgets.button(widgets.text("menu.language"), "default", app::switchLanguage))
                .padRight(8);
        header.add(widgets.button(widgets.text("menu.help"), "default", () -> app.dialog(Help.dialog(app))))
                .padRight(8);
        header.add(widgets.button(widgets.text("menu.demo"), "primary", app::startShow));
        return header;
    }

    private Actor card(WidgetFactory widgets, int index) {
        Lab lab = labs.get(index);
        Texts texts = lab.texts(widgets.language());
        Texture picture = pictures.get(index);
        Table card = new Table() {
            @Override
            protected void drawBackground(Batch batch, float parentAlpha, float x, float y) {
                float width = getWidth();
                float height = getHeight();
                Vector2 whole = Scaling.fill.apply(picture.getWidth(), picture.getHeight(), width, height);
                float u = (1 - width / whole.x) / 2;
                float v = (1 - height / whole.y) / 2;
                batch.setColor(Color.WHITE);
                batch.draw(picture, x, y, width, height, u, 1 - v, 1 - u, v);
                widgets.skin().getDrawable("shade").draw(batch, x, y, width, Math.min(height, getPrefHeight() + 48));
                widgets.skin().getDrawable("card-corners").draw(batch, x, y, width, height);
                widgets.skin()
                        .getDrawable(focus == index ? "card-focus" : "card-edge")
                        .draw(batch, x, y, width, height);
            }
        };
        card.bottom().left().pad(0, 16, 12, 16);
        card.add(widgets.label(String.valueOf(index + 1), "heading"))
                .padRight(8)
                .getActor()
                .setColor(Theme.ACCENT);
        card.add(widgets.line(texts.get("title"), "heading"))
                .growX()
                .minWidth(0)
                .row();
        card.add(widgets.paragraph(texts.get("summary"), "small")).colspan(2).growX();
        card.addListener(new InputListener() {
            @Override
            public boolean mouseMoved(InputEvent event, float x, float y) {
                focus = index;
                return false;
            }
        });
        return WidgetFactory.onClick(card, () -> app.openLab(Setup.of(lab)));
    }

    /** They are rendered ahead by {@code scripts/generate}, and decoded on all cores, so that the menu opens at once. */
    private void loadPictures() {
        List<Optional<Pixmap>> decoded = labs.parallelStream()
                .map(lab -> Optional.of(Assets.file("textures/menu/" + lab.id() + ".jpg"))
                        .filter(FileHandle::exists)
                        .map(Pixmap::new))
                .toList();
        for (int i = 0; i < labs.size(); i++) {
            Lab lab = labs.get(i);
            pictures.add(decoded.get(i).map(this::upload).orElseGet(() -> drawNow(lab)));
        }
    }

    private Texture upload(Pixmap pixmap) {
        Texture texture = gpu.own(new Texture(pixmap));
        pixmap.dispose();
        texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        return texture;
    }

    /** For a new lab, which has no picture yet. */
    private Texture drawNow(Lab lab) {
        LabScreen screen = lab.open(gpu, Quality.LOW, app.host());
        screen.resize(640, 360);
        Picture drawn = Readback.picture(screen.drawExact(0)).makeOpaque();
        screen.dispose();
        return gpu.texture(drawn, Textures.Encoding.DATA, Textures.Sampling.BILINEAR);
    }
}
