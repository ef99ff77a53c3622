package org.hiprig.described.internal.keys;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;

/** The names that users give to units, telemetry and commands. Each must serve as an identifier of C and C++. */
final class Names {
    /** The keys of a timeline entry. */
    private static final Set<String> OF_TIMELINE = Set.of("at", "every", "for", "fault", "command");

    static final Set<String> NOT_FOR_UNITS =
            with(OF_TIMELINE, "unit cycle time_s epoch_unix_s target vehicle orbit commands estimate telemetry");
    static final Set<String> NOT_FOR_ARGUMENTS = with(OF_TIMELINE, "arrived");

    private static final Set<String> KEYWORDS = with(Set.of(), """
            alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class compl concept
            const consteval constexpr constinit const_cast continue co_await co_return co_yield decltype default delete do double
            dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace new noexcept
            not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict return short signed
            sizeof static static_assert static_cast struct switch template this thread_local throw true try typedef typeid typename
            typeof union unsigned using virtual void volatile wchar_t while xor xor_eq NULL""");

    private Names() {}

    private static Set<String> with(Set<String> first, String words) {
        return Stream.concat(first.stream(), Stream.of(words.split("\\s+"))).collect(Collectors.toUnmodifiableSet());
    }

    /** The entries of a map, once their names and their number have been checked. */
    static Map<String, Node> checked(Node node, String what, int most, Set<String> taken) {
        if (node.foldedMap(what).size() > most) {
            throw node.place().error(what + " has " + node.map(what).size() + " entries", "Keep it to " + most);
        }
        node.map(what).forEach((name, value) -> {
            if (!name.matches("[A-Za-z](_?[A-Za-z0-9]){0,40}_?")) {
                throw value.place()
                        .error(
                                Words.quote(name) + " cannot be a name in " + what,
                                "Use up to 40 letters, digits and single underscores, and begin with a letter");
            }
            if (KEYWORDS.contains(name) || taken.contains(name.toLowerCase(Locale.ROOT))) {
                throw value.place()
                        .error(
                                "the name " + Words.quote(name) + " in " + what + " is taken by "
                                        + (KEYWORDS.contains(name)
                                                ? "C or C++"
                                                : "the software's inputs and outputs, or by the timeline"),
                                "Choose another");
            }
        });
        return node.map(what);
    }
}
