/** Benchmarks, each with a {@code main} that {@code run/benchmarks/measure} starts. */
package pcarp.benchmarks;
