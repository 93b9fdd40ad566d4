package pcarp.api.planner;

import java.util.Optional;

/**
 * Something that users can choose by name.
 *
 * @param name what they type
 * @param description a few words on it
 * @param problem why it cannot be used now, if so
 */
public record Listing(String name, String description, Optional<String> problem) {}
