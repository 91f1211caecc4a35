package dev.afterglow.lab;

import dev.afterglow.param.Params;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.OrbitCamera;
import dev.afterglow.render.Quality;

/** What a {@link LabScreen} is built with. The screen owns the scope {@code gpu}. */
public record LabContext(Lab lab, Gpu gpu, Quality quality, Host host, Params params, OrbitCamera orbit) {}
