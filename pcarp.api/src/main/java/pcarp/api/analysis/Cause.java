package pcarp.api.analysis;

/**
 * Why a requirement is late in every plan.
 *
 * @param days no plan has fewer late days for it
 * @param rules those that force so many by themselves, as clauses without a full stop
 */
public record Cause(int days, String rules) {}
