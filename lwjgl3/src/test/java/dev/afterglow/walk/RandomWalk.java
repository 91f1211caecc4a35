package dev.afterglow.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Works the real controls in an order that a seed decides, and then compares the picture with a fresh start on the
 * view's own link. The widgets are left out of the comparison, because they show timings and how far they are scrolled.
 */
public final class RandomWalk {
    private static final String OPTIONS = "&quality=low&lang=en";

    /** These leave the walk's ground: they open dialogs, write files, change what is stored or show what no link holds. */
    private static final Pattern AVOIDED = Pattern.compile(
            "(Open|Save|Export|Import|Copy link|Screenshot|Add to|Русский|Edit|Revert|Start again|Hide panel|Test picture|Changes|Shader).*|GL|.*Menu");

    private final Seat seat;
    private final Random random;
    private final List<String> done = new ArrayList<>();

    private RandomWalk(Seat seat, long seed) {
        this.seat = seat;
        random = new Random(seed);
    }

    /** Starts the application anew on a link, so that each control is also used for the first time, and makes so many moves. */
    public static void from(Seat seat, String link, long seed, int moves) {
        RandomWalk walk = new RandomWalk(seat, seed);
        seat.start(link + OPTIONS);
        for (int i = 0; i < moves; i++) {
            walk.move(seat.play(1, 0.2));
            assertThat(seat.errors()).as("the errors after %s", walk.done).isEmpty();
        }
        walk.compareWithItsLink(link + ", seed " + seed);
    }

    /** Compares the view as it is now, which is how a scripted job ends. */
    public static void assertLikeItsLink(Seat seat, String what) {
        new RandomWalk(seat, 0).compareWithItsLink(what);
    }

    private void move(Outline screen) {
        if (!screen.value("exercise").isEmpty()) {
            moveInAnExercise(screen);
        } else if (screen.value("lab").isEmpty()) {
            moveInTheMenu(screen);
        } else {
            moveInALab(screen);
        }
    }

    private void moveInTheMenu(Outline screen) {
        if (random.nextInt(3) == 0) {
            click(screen.get("button", "Exercises"));
        } else {
            key(String.valueOf(1 + random.nextInt(9)));
        }
    }

    private void moveInAnExercise(Outline screen) {
        switch (random.nextInt(4)) {
            case 0 -> screen.find("button", "int").ifPresent(this::click);
            case 1 -> back();
            default -> pickFromAList(screen);
        }
    }

    private void moveInALab(Outline screen) {
        boolean inspecting = !screen.value("pass").isEmpty();
        switch (random.nextInt(14)) {
            case 0, 1 -> any(screen, "button").ifPresent(this::click);
            case 2 -> any(screen, "switch").ifPresent(this::click);
            // The inspector's first slider is its exposure, which no link holds.
            case 3, 4 -> (inspecting ? screen.find("slider", "") : any(screen, "slider")).ifPresent(this::slide);
            case 5, 6 -> pickFromAList(screen);
            case 7, 8 -> orbit(screen);
            case 9 -> key(" ");
            case 10 -> key("i");
            case 11 -> key(inspecting ? "c" : "p");
            case 12 ->
                key(List.of("ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown").get(random.nextInt(4)));
            default -> {
                if (random.nextBoolean()) {
                    back();
                } else {
                    screen.find("pane", "").ifPresent(pane -> wheel(pane.x(), pane.y()));
                }
            }
        }
    }

    private Optional<Element> any(Outline screen, String role) {
        List<Element> usable = screen.all(role).stream()
                .filter(widget -> !AVOIDED.matcher(widget.name()).matches()
                        && !widget.name().equals("Low"))
                .filter(widget -> widget.box().height >= 6)
                .toList();
        return usable.isEmpty() ? Optional.empty() : Optional.of(usable.get(random.nextInt(usable.size())));
    }

    private void pickFromAList(Outline screen) {
        any(screen, "select").ifPresent(list -> {
            click(list);
            Outline open = seat.play(3, 0.2);
            click(any(open, "option")
                    .orElseThrow(() -> new AssertionError("No list opened after " + done + ": " + open)));
            // The list fades out.
            seat.play(2, 0.2);
        });
    }

    private void slide(Element slider) {
        int to = Math.round(slider.box().x + slider.box().width * (0.1f + 0.5f * random.nextFloat()));
        done.add(slider + " to " + to);
        seat.drag(slider.x(), slider.y(), to, slider.y());
    }

    /** The drag starts a third of the way in, where the picture is and the gallery's divider is not. */
    private void orbit(Outline screen) {
        int side = (int) screen.widgets().stream().mapToDouble(Element::y).max().orElseThrow() / 3;
        int toX = side + 20 + random.nextInt(side / 2);
        done.add("orbit to " + toX);
        seat.drag(side, side, toX, side + random.nextInt(20));
    }

    private void wheel(int x, int y) {
        int notches = random.nextInt(3) == 0 ? -3 : 3;
        done.add("wheel " + notches);
        seat.wheel(x, y, notches);
    }

    private void click(Element widget) {
        done.add(widget.toString());
        seat.click(widget);
    }

    private void key(String key) {
        done.add("key \"" + key + "\"");
        seat.key(key);
    }

    private void back() {
        done.add("back");
        seat.back();
    }

    private void compareWithItsLink(String what) {
        Outline walked = comeToRest();
        Picture picture = seat.picture();
        assertThat(seat.errors()).as("the errors after %s", done).isEmpty();

        seat.start(walked.link());
        Outline fresh = seat.play(5, 0.25);
        assertThat(fresh.link()).as("the link after %s", done).isEqualTo(walked.link());
        Likeness likeness = new Likeness();
        likeness.compare(
                what + ": " + done + " led to " + walked.link(),
                without(picture, walked, fresh),
                without(seat.picture(), walked, fresh));
        likeness.assertAllAlike();
        assertThat(seat.errors()).isEmpty();
    }

    /** Puts away what a link does not hold, stops the clock, and lets the camera glide to its end. */
    private Outline comeToRest() {
        Outline screen = seat.play(1, 0.25);
        if (screen.find("option", "").isPresent()) {
            seat.key("Escape");
        }
        if (!screen.value("pass").isEmpty() && screen.all("select").size() == 2) {
            seat.key("c");
        }
        // In a narrow page the controls are a drawer, which makes the picture smaller and starts closed.
        if (screen.value("pass").isEmpty()) {
            screen.all("button").stream()
                    .filter(button -> button.name().equals("Close"))
                    .findFirst()
                    .ifPresent(this::click);
        }
        if (!screen.value("lab").isEmpty() && screen.value("paused").isEmpty()) {
            seat.key(" ");
        }
        String before;
        do {
            before = screen.link();
            screen = seat.play(4, 1);
        } while (!screen.link().equals(before));
        // The inspector's magnifier follows the pointer, so both visits leave it in a corner.
        seat.wheel(1, 1, 0);
        return seat.awaitReady();
    }

    private static Picture without(Picture picture, Outline... outlines) {
        Stream.of(outlines)
                .flatMap(outline -> outline.widgets().stream())
                .map(Element::box)
                .forEach(box -> {
                    // The margin takes in the plate behind a label.
                    int right = Math.min(picture.width(), Math.round(box.x + box.width) + 16);
                    int bottom = Math.min(picture.height(), Math.round(box.y + box.height) + 8);
                    for (int y = Math.max(0, (int) box.y - 8); y < bottom; y++) {
                        for (int x = Math.max(0, (int) box.x - 16); x < right; x++) {
                            picture.set(x, y, 0, 0, 0, 255);
                        }
                    }
                });
        return picture;
    }
}
