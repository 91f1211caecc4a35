package dev.afterglow.labs.filters;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import dev.afterglow.effects.filter.Filter;
import dev.afterglow.effects.filter.FilterParams;
import dev.afterglow.io.Texts;
import dev.afterglow.param.Params;
import org.jspecify.annotations.Nullable;

/** A row of thumbnails, one a filter, that scrolls by wheel or drag. A click picks one. */
final class FilterStrip extends Table {
    private static final float PICTURE_WIDTH = 80;
    private static final float PICTURE_HEIGHT = PICTURE_WIDTH * Thumbnails.HEIGHT / Thumbnails.WIDTH;

    private final Params params;
    private final Thumbnails thumbnails;
    private final Table row = new Table();
    private final ScrollPane pane;
    private @Nullable Filter revealed;
    private float revealedWidth;

    FilterStrip(Skin skin, Texts texts, Params params, Thumbnails thumbnails) {
        super(skin);
        this.params = params;
        this.thumbnails = thumbnails;
        for (Filter filter : Filter.values()) {
            Table card = new Table();
            card.add(new Thumbnail(filter)).size(PICTURE_WIDTH, PICTURE_HEIGHT).row();
            card.add(new Label(texts.get("param.filter." + filter.id()), skin, "small"))
                    .padTop(2);
            card.setTouchable(Touchable.enabled);
            card.addListener(new ClickListener() {
                @Override
                public void clicked(InputEvent event, float x, float y) {
                    params.set(FilterParams.FILTER, filter)
                            .set(
                                    FilterParams.EXTEND,
                                    !params.get(FilterParams.CHAIN).isEmpty())
                            .set(GalleryParams.ENABLED, true);
                }
            });
            row.add(card).space(8).padBottom(6);
        }
        pane = new ScrollPane(row, skin);
        pane.setScrollingDisabled(false, true);
        pane.setFadeScrollBars(false);
        pane.setOverscroll(false, false);
        pane.setSmoothScrolling(false);
        add(pane).growX();
    }

    /** Scrolls to a filter that was picked elsewhere. */
    @Override
    public void act(float delta) {
        super.act(delta);
        Filter chosen = params.get(FilterParams.FILTER);
        if (chosen != revealed || pane.getWidth() != revealedWidth) {
            revealedWidth = pane.getWidth();
            pane.validate();
            row.validate();
            revealed = chosen;
            Actor card = row.getChild(chosen.ordinal());
            pane.scrollTo(card.getX() - PICTURE_WIDTH, 0, 3 * PICTURE_WIDTH, 0);
        }
    }

    private final class Thumbnail extends Widget {
        private final Filter filter;

        Thumbnail(Filter filter) {
            this.filter = filter;
        }

        @Override
        public void draw(Batch batch, float parentAlpha) {
            Texture picture = thumbnails.of(filter);
            batch.setColor(1, 1, 1, parentAlpha);
            if (picture == null) {
                getSkin().getDrawable("field").draw(batch, getX(), getY(), getWidth(), getHeight());
            } else {
                batch.draw(picture, getX() + 1, getY() + 1, getWidth() - 2, getHeight() - 2, 0, 0, 1, 1);
            }
            if (filter == params.get(FilterParams.FILTER) && FilterParams.usesFilter(params)) {
                getSkin().getDrawable("outline").draw(batch, getX(), getY(), getWidth(), getHeight());
            }
        }
    }
}
