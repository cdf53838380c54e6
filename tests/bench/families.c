#include "tests/bench/families.h"

const char *branching_formula(Arena *arena, size_t n) {
    Text rules = text_new(arena);
    text_add(&rules, "true");
    for (size_t level = 0; level < n; level++) {
        const size_t next = level + 1;
        text_format(&rules, " & (q%zu -> q%zu)", next, level);
        text_format(&rules,
                    " & (q%zu -> (p%zu -> [](q%zu -> p%zu)) & (~p%zu -> [](q%zu -> ~p%zu)))", next,
                    next, next, next, next, next, next);
        text_format(&rules,
                    " & (q%zu & ~q%zu -> <>(q%zu & ~q%zu & p%zu) & <>(q%zu & ~q%zu & ~p%zu))",
                    level, next, next, next + 1, next, next, next + 1, next);
    }
    Text out = text_new(arena);
    text_add(&out, "~(q0 & ~q1");
    for (size_t depth = 0; depth <= n; depth++) {
        text_add(&out, " & ");
        text_repeat(&out, "[]", depth);
        text_format(&out, "(%s)", text_string(&rules));
    }
    text_char(&out, ')');
    return text_string(&out);
}

const char *pigeon_formula(Arena *arena, size_t n, bool crowded) {
    const size_t holes = crowded ? n : n + 1;
    Text out = text_new(arena);
    text_add(&out, "<>(true");
    for (size_t place = 0; place < (n + 1) * holes; place++) {
        text_format(&out, "%s[]p%zu%s", place % holes ? " | " : " & (", place,
                    (place + 1) % holes ? "" : ")");
    }
    text_add(&out, ") -> <>(false");
    for (size_t place = 0; place < (n + 1) * holes; place++) {
        for (size_t other = place + holes; other < (n + 1) * holes; other += holes) {
            text_format(&out, " | []p%zu & []p%zu", place, other);
        }
    }
    text_char(&out, ')');
    return text_string(&out);
}

static const char *boxes(Arena *arena, size_t n) {
    Text out = text_new(arena);
    text_repeat(&out, "[]", n);
    return text_string(&out);
}

const char *path_formula(Arena *arena, size_t n) {
    return format_string(arena, "%sfalse -> %sfalse", boxes(arena, n + 1), boxes(arena, n));
}

const char *transitive_formula(Arena *arena, size_t n) {
    return format_string(arena, "[]p -> %sp", boxes(arena, n));
}

const char *shortcut_sentence(Arena *arena, size_t n) {
    return format_string(arena, "forall x y (R^%zu(x,y) -> R(x,y))", n);
}
