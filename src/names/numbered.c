#include "names/numbered.h"

#include "base/text.h"

enum { MOST_WORLDS = 9 };

/* Whether the arrows go in a row or all from the first world, and what is then said of them. */
typedef enum { SHAPE_COUNT, SHAPE_WIDTH, SHAPE_DEPTH, SHAPE_LENGTH } NumberedKind;

static size_t weight_of(NumberedKind shape, size_t worlds) {
    const size_t pairs = (worlds - 1) * (worlds - 2) / 2;
    const size_t conclusions[] = {[SHAPE_COUNT] = pairs,
                                  [SHAPE_WIDTH] = 3 * pairs,
                                  [SHAPE_DEPTH] = worlds - 1,
                                  [SHAPE_LENGTH] = 0};
    return worlds + worlds - 1 + conclusions[shape];
}

static const char *sentence_of(Arena *arena, NumberedKind shape, size_t worlds) {
    const bool fan = shape == SHAPE_COUNT || shape == SHAPE_WIDTH;
    Text out = text_new(arena);
    for (size_t n = 0; n < worlds; n++) {
        text_format(&out, "forall x%zu ", n + 1);
    }
    for (size_t n = 1; n < worlds; n++) {
        text_format(&out, "%s~R_1(x%zu,x%zu)", n > 1 ? " | " : "(", fan ? 1 : n, n + 1);
    }
    for (size_t n = 2; n <= worlds; n++) {
        if (shape == SHAPE_DEPTH) {
            text_format(&out, " | R_1(x%zu,x%zu)", n, n - 1);
        }
        for (size_t k = n + 1; fan && k <= worlds; k++) {
            text_format(&out, " | x%zu = x%zu", n, k);
            if (shape == SHAPE_WIDTH) {
                text_format(&out, " | R_1(x%zu,x%zu) | R_1(x%zu,x%zu)", n, k, k, n);
            }
        }
    }
    text_char(&out, ')');
    return text_string(&out);
}

static Property property_of(Arena *arena, NumberedKind shape, size_t worlds) {
    Property property = {.sentence = sentence_of(arena, shape, worlds)};
    if (shape == SHAPE_COUNT) {
        property.name = format_string(arena, "at most %zu successors", worlds - 2);
    } else if (shape == SHAPE_WIDTH) {
        property.name = format_string(arena, "width at most %zu", worlds - 2);
        property.aside =
            format_string(arena, "no %zu successors are pairwise unrelated", worlds - 1);
    } else if (shape == SHAPE_DEPTH) {
        property.name = format_string(arena, "depth at most %zu", worlds - 1);
        property.aside =
            format_string(arena, "of %zu steps in a row, one can be taken back", worlds - 1);
    } else {
        property.name = format_string(arena, "no path of %zu steps", worlds - 1);
    }
    return property;
}

/* The worlds that it speaks of, with those inside a power; 0 if there is an ∃. */
static size_t worlds_in(const Condition *condition, bool *existential) {
    size_t worlds = condition->kind == C_FORALL ? condition->arity : 0;
    *existential |= condition->kind == C_EXISTS;
    worlds += condition->kind == C_RELATED && condition->steps ? condition->steps - 1 : 0;
    for (size_t n = 0; n < condition->count; n++) {
        worlds += worlds_in(condition->parts[n], existential);
    }
    return worlds;
}

Properties numbered_properties(Arena *arena, const Condition *sentence, bool loosely) {
    Properties found = {0};
    bool existential = false;
    const size_t worlds =
        sentence->first_order && sentence->kind == C_FORALL ? worlds_in(sentence, &existential) : 0;
    if (existential || worlds < 3 || worlds > MOST_WORLDS) {
        return found;
    }
    for (NumberedKind shape = SHAPE_COUNT; shape <= SHAPE_LENGTH; shape++) {
        const size_t hidden = worlds - sentence->arity;
        if (loosely || weight_of(shape, worlds) == condition_weight(sentence) + hidden) {
            const Property property = property_of(arena, shape, worlds);
            VEC_PUSH(arena, found, (const Property *)arena_copy(arena, &property, sizeof property));
        }
    }
    return found;
}
