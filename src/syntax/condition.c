/* By recursive descent: whether "Rxy" is one word or three depends on what is expected. */
#include "syntax/condition.h"

#include "base/utf8.h"
#include "syntax/respell.h"
#include "syntax/spelling.h"

typedef struct {
    Store *store;
    Arena *arena;
    Respelt text;
    const char *at;
    Strings worlds, sets; /* in scope; a name's place is its number */
    size_t depth;
    ParsedCondition result;
} Reader;

/* After the first problem the reader stands at the end of the text, so every loop stops. */
static const Condition *refuse(Reader *reader, const char *start, size_t length,
                               const char *message) {
    if (!reader->result.problem.message) {
        const size_t offset = (size_t)(start - reader->text.plain);
        reader->result.problem = respelt_problem(&reader->text, offset, offset + length, message);
    }
    reader->at = reader->text.plain + reader->text.length;
    return condition_constant(true);
}

static const Condition *expected(Reader *reader, const char *what) {
    const char *at = skip_blanks(reader->at);
    const size_t offset = (size_t)(at - reader->text.plain);
    const size_t length = is_letter(*at) ? count_while(at, is_alphanumeric) : *at != '\0';
    const char *found = respelt_quote(reader->arena, &reader->text, offset, offset + length);
    return refuse(reader, at, length,
                  length
                      ? format_string(reader->arena, "Expected %s, but found '%s'.", what, found)
                      : format_string(reader->arena, "Expected %s, but the text ends here.", what));
}

/* Takes the symbol, or a word that stands for it. */
static bool accept(Reader *reader, const char *symbol) {
    const char *at = skip_blanks(reader->at);
    size_t length = count_while(at, is_letter);
    const char *meaning = spelling_of_word(at, length);
    if (!meaning || strcmp(meaning, symbol) != 0) {
        length =
            starts_with(at, symbol) && (!length || length == strlen(symbol)) ? strlen(symbol) : 0;
    }
    reader->at = length ? at + length : reader->at;
    return length > 0;
}

static void require(Reader *reader, const char *symbol, const char *what) {
    if (!accept(reader, symbol)) {
        expected(reader, what);
    }
}

static bool is_index_character(char c) {
    return is_alphanumeric(c) || c == '_';
}

/* Reads `letters` letters with any number and primes; y_1, y₁ and y1 are the same. */
static const char *read_name(Reader *reader, size_t letters) {
    Text name = text_new(reader->arena);
    const char *at = skip_blanks(reader->at);
    text_append(&name, at, letters);
    at += letters;
    const size_t opening = starts_with(at, "_{") ? 2 : *at == '_';
    const size_t digits = count_while(at + opening, is_digit);
    if (digits && (opening < 2 || at[opening + digits] == '}')) {
        text_append(&name, at + opening, digits);
        at += opening + digits + (opening == 2);
    }
    text_append(&name, at, strspn(at, "'"));
    reader->at = at + strspn(at, "'");
    return text_string(&name);
}

static bool look_up(const Strings *scope, const char *name, Var *number) {
    for (size_t n = scope->count; n-- > 0;) {
        if (strcmp(scope->items[n], name) == 0) {
            *number = (Var)n;
            return true;
        }
    }
    return false;
}

static const char *unbound(const Reader *reader, const char *start, const char *name) {
    const bool after_relation = start > reader->text.plain && start[-1] == 'R';
    if (*reader->at == '(' || (after_relation && count_while(start, is_lower) > 2)) {
        return "A relation is written with a capital and any index after _, as in R(x,y) or "
               "R_a(x,y).";
    }
    if (count_while(start, is_lower) > 2) {
        return "This word is not known. A condition is written as in forall y (R(x,y) -> exists z "
               "(R(y,z))).";
    }
    return format_string(reader->arena,
                         "The variable %.20s is free. Only x may be; bind it, and bracket "
                         "the quantifier's scope, as in forall y (R(x,y) -> R(y,x)).",
                         name);
}

/* A whole word if one is bound, else a single letter. */
static Var read_variable(Reader *reader) {
    const char *start = skip_blanks(reader->at);
    Var var = 0;
    if (!is_lower(*start)) {
        expected(reader, "a variable in lower case");
    } else if (!look_up(&reader->worlds, read_name(reader, count_while(start, is_lower)), &var)) {
        reader->at = start;
        const char *name = read_name(reader, 1);
        if (!look_up(&reader->worlds, name, &var)) {
            refuse(reader, start, (size_t)(reader->at - start), unbound(reader, start, name));
        }
    }
    reader->result.local |= var == 0;
    return var;
}

/* A v that is no variable here, between blanks, is "or". */
static bool v_follows(const Reader *reader) {
    const char *at = skip_blanks(reader->at);
    Var var = 0;
    return at > reader->at && at[0] == 'v' && is_blank(at[1]) &&
           !look_up(&reader->worlds, "v", &var);
}

static bool variable_follows(const Reader *reader) {
    const char *at = skip_blanks(reader->at);
    return is_lower(*at) && !spelling_of_word(at, count_while(at, is_letter));
}

static Condition read_relation(Reader *reader) {
    Condition atom = {.kind = C_RELATED, .steps = 1};
    const char *at = skip_blanks(reader->at) + 1;
    const size_t opening = starts_with(at, "_{") ? 2 : *at == '_';
    size_t length = count_while(at + opening, opening ? is_index_character : is_digit);
    /* In R_1xy and R_axy the arguments are written against the index. */
    const char *after = at + opening + length;
    if (opening == 1 && length > 1 && !strspn(after, "(^*+") &&
        (is_digit(at[1]) || !is_lower(*skip_blanks(after)))) {
        length = is_digit(at[1]) ? count_while(at + 1, is_digit) : 1;
    }
    atom.relation =
        symbol_new(reader->store, SORT_RELATION, arena_string(reader->arena, at + opening, length));
    reader->at = at + opening + length;
    if (opening == 2) {
        require(reader, "}", "'}'");
    }
    const bool raised = accept(reader, "^");
    const bool braced = raised && accept(reader, "{");
    if (accept(reader, "+")) {
        atom.steps = STEPS_PLUS;
    } else if (accept(reader, "*")) {
        atom.steps = STEPS_STAR;
    } else if (raised && !is_digit(*reader->at)) {
        expected(reader, "a number of steps, + or *");
    } else if (raised) {
        for (atom.steps = 0; is_digit(*reader->at); reader->at++) {
            atom.steps = 10 * atom.steps + (uint32_t)(*reader->at - '0');
            if (atom.steps > MAX_NESTING) {
                budget_exceed(reader->arena->budget, LIMIT_NESTING);
            }
        }
    }
    if (braced) {
        require(reader, "}", "'}'");
    }
    return atom;
}

/* R(x,y) and Rxy; also xRy, for which `args` holds x already. */
static const Condition *read_related(Reader *reader, Vars args) {
    const char *start = skip_blanks(reader->at);
    Condition atom = read_relation(reader);
    const bool bracketed = !args.count && accept(reader, "(");
    do {
        const Var var = read_variable(reader);
        VEC_PUSH(reader->arena, args, var);
    } while (bracketed ? accept(reader, ",") : variable_follows(reader) && !v_follows(reader));
    if (bracketed) {
        require(reader, ")", "',' or ')'");
    }
    const size_t length = (size_t)(reader->at - start);
    if (symbol_is_universal(atom.relation)) {
        return refuse(reader, start, length, "U relates all worlds, so write 'true' instead.");
    }
    if (args.count < 2 || (args.count > 2 && atom.steps != 1)) {
        return refuse(reader, start, length,
                      "A relation needs two worlds or more, and a path two.");
    }
    atom.vars = args.items;
    atom.arity = args.count;
    return condition_new(reader->arena, atom);
}

static const Condition *read_condition(Reader *reader);
static const Condition *read_unary(Reader *reader);

/* In ∀yz the word is two variables, unless it is used as a whole later on. */
static void bind_variable(Reader *reader) {
    const char *start = skip_blanks(reader->at);
    const size_t letters = count_while(start, is_lower);
    const char *word = arena_string(reader->arena, start, letters);
    const char *use = letters > 1 ? strstr(start + letters, word) : NULL;
    while (use && (is_alphanumeric(use[-1]) || strchr("}*+", use[-1]) || is_letter(use[letters]))) {
        use = strstr(use + 1, word);
    }
    const char *name = read_name(reader, use ? letters : 1);
    VEC_PUSH(reader->arena, reader->worlds, name);
}

/* Whether the next variable starts the body, as in "∀y x = y" or "∀y xRy". */
static bool body_starts(Reader *reader) {
    const char *start = reader->at;
    read_name(reader, count_while(skip_blanks(start), is_lower));
    const bool infix = *reader->at == 'R' && is_blank(*start);
    const bool starts =
        infix || (!accept(reader, "=>") && accept(reader, "=")) || accept(reader, "!=");
    reader->at = start;
    return starts;
}

static const Condition *read_quantified(Reader *reader, ConditionKind kind, bool bracketed) {
    const size_t first = reader->worlds.count;
    if (*skip_blanks(reader->at) == '!') {
        return refuse(reader, skip_blanks(reader->at), 1,
                      "Spell 'exactly one' out, as in exists y (forall z (R(x,z) <-> z = y)).");
    }
    if (!variable_follows(reader)) {
        return expected(reader, "a variable in lower case");
    }
    do {
        budget_poll(reader->arena->budget);
        bind_variable(reader);
        accept(reader, ",");
    } while (variable_follows(reader) && !body_starts(reader));
    const size_t count = reader->worlds.count - first;
    if (bracketed) {
        require(reader, ")", "')'");
    }
    const bool dotted = accept(reader, ".") || accept(reader, ":");
    const Condition *body = dotted ? read_condition(reader) : read_unary(reader);
    reader->worlds.count = first;
    return condition_quantified(reader->arena, kind, (Var)first, count, body);
}

static bool is_positive_in(const Condition *condition, uint32_t set, Polarity polarity) {
    bool positive = condition->kind != C_MEMBER || condition->set != set || polarity == POSITIVE;
    for (size_t n = 0; positive && n < condition->count; n++) {
        const bool flips = condition->kind == C_NOT || (condition->kind == C_IMPLIES && n == 0);
        const Polarity inner = flips ? polarity_flip(polarity) : polarity;
        positive =
            is_positive_in(condition->parts[n], set, condition->kind == C_IFF ? MIXED : inner);
    }
    return positive;
}

static const Condition *read_fixed_point(Reader *reader, ConditionKind kind) {
    const char *start = skip_blanks(reader->at);
    if (!is_upper(*start) || *start == 'R') {
        return expected(reader, "a set variable such as X");
    }
    const uint32_t set = (uint32_t)reader->sets.count;
    Var vars[] = {(Var)reader->worlds.count, 0};
    const char *name = read_name(reader, 1);
    VEC_PUSH(reader->arena, reader->sets, name);
    require(reader, "(", "'('");
    if (!variable_follows(reader)) {
        return expected(reader, "a variable in lower case");
    }
    bind_variable(reader);
    require(reader, ")", "')'");
    require(reader, ".", "'.'");
    const Condition *body = read_condition(reader);
    reader->sets.count = set;
    reader->worlds.count = vars[0];
    require(reader, "]", "a connective or ']'");
    require(reader, "(", "'('");
    vars[1] = read_variable(reader);
    require(reader, ")", "')'");
    if (!is_positive_in(body, set, POSITIVE)) {
        return refuse(reader, start, 1, "A fixed point binds a set that occurs only positively.");
    }
    return condition_new(
        reader->arena,
        (Condition){
            .kind = kind, .set = set, .vars = vars, .arity = 2, .parts = &body, .count = 1});
}

static const Condition *read_atom(Reader *reader) {
    const char *start = skip_blanks(reader->at);
    Vars args = {0};
    Var set = 0;
    if (*start == 'R') {
        return read_related(reader, args);
    }
    if (is_upper(*start) && look_up(&reader->sets, read_name(reader, 1), &set)) {
        require(reader, "(", "'('");
        const Var var = read_variable(reader);
        require(reader, ")", "')'");
        return condition_new(reader->arena,
                             (Condition){.kind = C_MEMBER, .set = set, .vars = &var, .arity = 1});
    }
    reader->at = start;
    if (!is_lower(*start)) {
        return expected(reader, "a condition such as R(x,y) or x = y");
    }
    const Var left = read_variable(reader);
    VEC_PUSH(reader->arena, args, left);
    if (*skip_blanks(reader->at) == 'R') {
        return read_related(reader, args);
    }
    const bool unequal = accept(reader, "!=");
    if (!unequal) {
        require(reader, "=", "'=' or '!='");
    }
    const Condition *equality = condition_new(
        reader->arena,
        (Condition){.kind = C_EQUAL, .vars = (Var[]){left, read_variable(reader)}, .arity = 2});
    return unequal ? condition_not(reader->arena, equality) : equality;
}

static const Condition *read_group(Reader *reader, const char *close, const char *what) {
    const Condition *inner = read_condition(reader);
    require(reader, close, what);
    return inner;
}

/* As in (∀x)(∃y)Rxy, after the opening bracket. */
static bool is_lone_quantifier(Reader *reader) {
    const char *start = reader->at;
    bool lone = (accept(reader, "forall") || accept(reader, "exists")) && variable_follows(reader);
    if (lone) {
        read_name(reader, count_while(skip_blanks(reader->at), is_lower));
        lone = accept(reader, ")");
    }
    reader->at = start;
    return lone;
}

static const Condition *read_prefixed(Reader *reader) {
    if (accept(reader, "~") || accept(reader, "!")) {
        return condition_not(reader->arena, read_unary(reader));
    }
    const bool bracketed = accept(reader, "(");
    if (bracketed && !is_lone_quantifier(reader)) {
        return read_group(reader, ")", "a connective or ')'");
    }
    if (!bracketed && accept(reader, "[")) {
        const bool least = accept(reader, "lfp");
        return least || accept(reader, "gfp") ? read_fixed_point(reader, least ? C_LFP : C_GFP)
                                              : read_group(reader, "]", "a connective or ']'");
    }
    const bool universal = accept(reader, "forall");
    if (universal || accept(reader, "exists")) {
        return read_quantified(reader, universal ? C_FORALL : C_EXISTS, bracketed);
    }
    const bool truth = accept(reader, "true");
    return truth || accept(reader, "false") ? condition_constant(truth) : read_atom(reader);
}

typedef const Condition *Production(Reader *reader);

static const Condition *nested(Reader *reader, Production *production) {
    budget_poll(reader->arena->budget);
    if (++reader->depth > MAX_NESTING) {
        budget_exceed(reader->arena->budget, LIMIT_NESTING);
    }
    const Condition *condition = production(reader);
    reader->depth--;
    return condition;
}

static const Condition *read_unary(Reader *reader) {
    return nested(reader, read_prefixed);
}

static const Condition *read_junction(Reader *reader, ConditionKind kind) {
    Conditions parts = {0};
    do {
        const Condition *part = kind == C_OR ? read_junction(reader, C_AND) : read_unary(reader);
        VEC_PUSH(reader->arena, parts, part);
    } while (kind == C_OR ? accept(reader, "||") || accept(reader, "|") ||
                                (v_follows(reader) && accept(reader, "v"))
                          : accept(reader, "&&") || accept(reader, "&") || accept(reader, "^"));
    return condition_junction(reader->arena, kind, parts.items, parts.count);
}

static const Condition *read_implication(Reader *reader) {
    const Condition *left = read_junction(reader, C_OR);
    return accept(reader, "->") || accept(reader, "=>")
               ? condition_binary(reader->arena, C_IMPLIES, left, nested(reader, read_implication))
               : left;
}

static const Condition *read_condition(Reader *reader) {
    const Condition *left = read_implication(reader);
    return accept(reader, "<->") || accept(reader, "<=>")
               ? condition_binary(reader->arena, C_IFF, left, nested(reader, read_condition))
               : left;
}

ParsedCondition condition_read(Store *store, const char *text) {
    Reader reader = {.store = store, .arena = &store->arena};
    if (!respell(reader.arena, text, &reader.text, &reader.result.problem)) {
        return reader.result;
    }
    reader.at = reader.text.plain;
    VEC_PUSH(reader.arena, reader.worlds, "x");
    const Condition *condition = read_condition(&reader);
    accept(&reader, ".");
    if (*skip_blanks(reader.at)) {
        expected(&reader, "a connective or the end of the condition");
    }
    reader.result.condition = reader.result.problem.message ? NULL : condition;
    return reader.result;
}
