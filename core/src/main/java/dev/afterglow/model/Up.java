package dev.afterglow.model;

import java.util.List;
import dev.afterglow.param.ChoiceParam;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
/** The axis of a model file that points up. */
public enum Up implements ChoiceParam.Named {
    /** As the format has it: z for 3DS, STL and 3MF, and y for the others. */
    AUTO("auto", 0, 1, 0), Y("y", 0, 1, 0), Z("z", 0, 0, 1), X("x", 1, 0, 0), MINUS_Y("-y", 0, -1, 0), MINUS_Z("-z", 0, 0, -1), MINUS_X("-x", -1, 0, 0);

    private final String id;
    private final int x;
    private final int y;
    private final int z;

    Up(String id, int x, int y, int z) {
        this.id = id;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    @Override
    public String id() {
        return id;
    }

    /** The turn that stands a model upright. */
    public Quaternion turn(Model model) {
        String format = ModelReader.extension(model.name());
        Up up = this != AUTO ? this : List.of("3ds", "stl", "3mf").contains(format) ? Z : Y;
        // The 3DS reader has turned z into y already.
        Vector3 axis = format.equals("3ds") ? new Vector3(up.x, up.z, -up.y) : new Vector3(up.x, up.y, up.z);
        return axis.y < 0 ? new Quaternion(Vector3.X, 180) : new Quaternion().setFromCross(axis, Vector3.Y);
    }
}
