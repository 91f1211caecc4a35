package dev.afterglow.render;

/** What the user asks for: one tier, or whatever holds the frame rate. */
public enum QualityChoice {
    AUTO,
    LOW,
    MEDIUM,
    HIGH;

    public Quality tierOr(Quality automatic) {
        return this == AUTO ? automatic : Quality.valueOf(name());
    }
}
