/** Small, complete libGDX programs that use the effects. */
package dev.afterglow.examples;
