// The mist on the horizon, into which both the floor and the mountains fade.
const vec3 MIST = vec3(0.017, 0.030, 0.075);
