package dev.afterglow.effects.particle;

/** A kind of firework: how its stars fly, and the tails that they shed. */
public record Burst(Stars stars, Tail tail) {
    /**
     * @param count at the usual detail
     * @param speed away from the middle
     * @param scatter how unlike the stars are in direction, speed and life, from 0 to 1
     * @param drag the share of its speed through the air that a star loses, a second; above 0
     * @param inner the speed of every third star as a share of the others', which makes a heart of the late colour
     */
    public record Stars(int count, float speed, float scatter, float drag, float life, float radius, float inner) {}

    /**
     * @param life of one spark; above 0
     * @param spray the speed at which sparks leave their star
     * @param glitter how much they flicker, from 0 to 1
     * @param gold 0 for the star's own colour, 1 for burning charcoal
     */
    public record Tail(float life, float spray, float glitter, float gold) {}

    /** From the burst until the last spark is out. */
    public float seconds() {
        return stars.life + tail.life;
    }
}
