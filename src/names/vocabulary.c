#include "names/vocabulary.h"

#include "base/utf8.h"
#include "modal/normal.h"
#include "names/logics.h"
#include "names/names.h"
#include "syntax/formula.h"
#include "syntax/respell.h"

static const char *const synonyms[][2] = {
    {"preorder", "reflexive,transitive"},
    {"pre order", "reflexive,transitive"},
    {"quasi order", "reflexive,transitive"},
    {"quasiorder", "reflexive,transitive"},
    {"equivalence relation", "reflexive,symmetric,transitive"},
    {"equivalence", "reflexive,symmetric,transitive"},
    {"partial equivalence relation", "symmetric,transitive"},
    {"partial order", "reflexive,transitive,antisymmetric"},
    {"poset", "reflexive,transitive,antisymmetric"},
    {"strict partial order", "irreflexive,transitive"},
    {"strict order", "irreflexive,transitive"},
    {"linear order", "reflexive,transitive,antisymmetric,total"},
    {"total order", "reflexive,transitive,antisymmetric,total"},
    {"strict linear order", "irreflexive,transitive,trichotomous"},
    {"strict total order", "irreflexive,transitive,trichotomous"},
    {"total preorder", "reflexive,transitive,total"},
    {"linear preorder", "reflexive,transitive,total"},
    {"convergent", "confluent"},
    {"weakly directed", "confluent"},
    {"Church Rosser", "confluent"},
    {"incestual", "confluent"},
    {"deterministic", "partially functional"},
    {"partial function", "partially functional"},
    {"at most one successor", "partially functional"},
    {"function", "functional"},
    {"connex", "total"},
    {"weakly dense", "dense"},
    {"right unbounded", "serial"},
    {"right Euclidean", "Euclidean"},
    {"left Euclidean", "Euclidean backwards"},
    {"identity", "the identity"},
    {"Noetherian", "conversely well-founded"},
    {"converse well founded", "conversely well-founded"},
    {"symmetrical", "symmetric"},
    {"anti symmetric", "antisymmetric"},
    {"reflexivity", "reflexive"},
    {"irreflexivity", "irreflexive"},
    {"seriality", "serial"},
    {"symmetry", "symmetric"},
    {"transitivity", "transitive"},
    {"Euclideanness", "Euclidean"},
    {"density", "dense"},
    {"confluence", "confluent"},
    {"antisymmetry", "antisymmetric"},
    {"trichotomy", "trichotomous"},
};

/* The bytes of R, R_a, R_{a} or R1 at the start of the text; 0 if there is none. */
static size_t read_relation(Store *store, const char *text, const Symbol **relation) {
    if (*text != 'R' || is_letter(text[1])) {
        return 0;
    }
    const size_t opening = starts_with(text + 1, "_{") ? 3 : 1 + (text[1] == '_');
    const size_t length =
        strspn(text + opening, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    *relation =
        symbol_new(store, SORT_RELATION, arena_string(&store->arena, text + opening, length));
    return symbol_is_universal(*relation)
               ? 0
               : opening + length + (opening == 3 && text[opening + length] == '}');
}

/* In any letter case, with a hyphen for a blank, in the plural too, and with a relation for # and
 * $. */
static bool matches(Store *store, const char *pattern, const char *text, const Symbol **relations) {
    for (; *pattern; pattern++) {
        size_t length = lower_case(*pattern) == lower_case(*text);
        if (*pattern == '#' || *pattern == '$') {
            const Symbol **place = &relations[*pattern == '$'];
            const Symbol *relation = NULL;
            length = read_relation(store, text, &relation);
            length = *place && *place != relation ? 0 : length;
            *place = relation;
        } else if (*pattern == ' ' || *pattern == '-') {
            length = strspn(text, " -");
        }
        if (!length) {
            return false;
        }
        text += length;
    }
    text += *text == 's';
    return !*text || same_word(text, " frames") || same_word(text, " frame") ||
           same_word(text, " relation");
}

static const Condition *property_named(Store *store, const char *text, const Symbol *relation,
                                       const char **name) {
    size_t count = 0;
    const Property *all = properties(&count);
    for (size_t n = 0; n < count; n++) {
        Naming naming = {.several_relations = relation->name[0]};
        Name found = {&all[n], {NULL, NULL}};
        if (matches(store, all[n].name, text, found.relations) &&
            (!found.relations[0] || found.relations[0] != found.relations[1])) {
            found.relations[0] = found.relations[0] ? found.relations[0] : relation;
            naming.names.items = &found;
            *name = name_string(&store->arena, NOTATION_ASCII, &naming, 0);
            return name_sentence(store, found);
        }
    }
    return NULL;
}

/* The properties that a name stands for, parted by commas, and its usual spelling. */
typedef struct {
    const char *word, *meaning;
    bool qualified; /* by an adjective */
} Term;

static bool is_spelt(Store *store, const char *pattern, const char *text) {
    return matches(store, pattern, text, (const Symbol *[]){NULL, NULL});
}

/* Its word is NULL if there is none. */
static Term simple_term(Store *store, const char *text) {
    size_t count = 0;
    const Property *all = properties(&count);
    for (size_t n = 0; n < count; n++) {
        if (!strchr(all[n].name, '$') && is_spelt(store, all[n].name, text)) {
            return (Term){all[n].name, all[n].name, false};
        }
    }
    for (size_t n = 0; n < COUNT_OF(synonyms); n++) {
        if (is_spelt(store, synonyms[n][0], text)) {
            return (Term){synonyms[n][0], synonyms[n][1], false};
        }
    }
    return (Term){0};
}

static bool lists(const char *const *words, size_t count, const char *word) {
    for (size_t n = 0; n < count; n++) {
        if (strcmp(words[n], word) == 0) {
            return true;
        }
    }
    return false;
}

/* Not every adjective just adds to what follows: "dense linear order" speaks of the strict part. */
static bool can_qualify(Term adjective, Term rest) {
    static const char *const plain[] = {
        "reflexive", "symmetric", "antisymmetric", "transitive",       "Euclidean",
        "directed",  "confluent", "connected",     "weakly connected", "weakly confluent"};
    static const char *const strict[] = {"serial", "dense", "irreflexive"};
    const bool reflexive =
        starts_with(rest.meaning, "reflexive") || strstr(rest.meaning, ",reflexive");
    return lists(plain, COUNT_OF(plain), adjective.meaning) ||
           (!reflexive && lists(strict, COUNT_OF(strict), adjective.meaning));
}

/* Also with adjectives in front, as in "directed preorder". */
static Term term_named(Store *store, const char *text) {
    Arena *arena = &store->arena;
    /* A total function is not a function whose relation is total. */
    const Term whole =
        simple_term(store, is_spelt(store, "total function", text) ? "function" : text);
    if (whole.word) {
        return whole;
    }
    for (const char *gap = strchr(text, ' '); gap; gap = strchr(gap + 1, ' ')) {
        const Term adjective = simple_term(store, arena_string(arena, text, (size_t)(gap - text)));
        if (!adjective.word) {
            continue;
        }
        const Term rest = term_named(store, skip_blanks(gap));
        if (!rest.word || !can_qualify(adjective, rest)) {
            break;
        }
        return (Term){format_string(arena, "%s %s", adjective.word, rest.word),
                      format_string(arena, "%s,%s", adjective.meaning, rest.meaning), true};
    }
    return (Term){0};
}

static const Condition *synonym_named(Store *store, const char *text, const Symbol *relation,
                                      const char **word) {
    const Term term = term_named(store, text);
    if (!term.word) {
        return NULL;
    }
    Conditions parts = {0};
    for (const char *at = term.meaning; *at; at += *at == ',') {
        const size_t length = strcspn(at, ",");
        const Condition *part =
            property_named(store, arena_string(&store->arena, at, length), relation, word);
        VEC_PUSH(&store->arena, parts, part);
        at += length;
    }
    *word = term.word;
    return condition_junction(&store->arena, C_AND, parts.items, parts.count);
}

/* An axiom such as 4 or .2 stands for K with that axiom, in the form that the axiom usually has. */
static const Formula *logic_named(Store *store, const char *text, const char **word) {
    static const char *const axioms[][2] = {{"4", "[]p -> [][]p"},
                                            {"5", "<>p -> []<>p"},
                                            {".1", "[]<>p -> <>[]p"},
                                            {".2", "<>[]p -> []<>p"},
                                            {".3", "[]([]p -> q) | []([]q -> p)"}};
    /* Kt is tense logic, and no spelling of KT. */
    if (strcmp(text, "Kt") == 0) {
        return NULL;
    }
    char *capitals = arena_string(&store->arena, text, strlen(text));
    for (char *at = capitals; *at; at++) {
        *at = (char)(is_lower(*at) && strlen(text) > 1 ? *at - 'a' + 'A' : *at);
    }
    Strings found = {0};
    for (size_t n = 0; n < COUNT_OF(axioms); n++) {
        if (strcmp(text, axioms[n][0]) == 0) {
            *word = axioms[n][0];
            return formula_read(store, axioms[n][1], (ReadOptions){0}).formula;
        }
    }
    *word = logic_axioms(&store->arena, text, &found) ? text : capitals;
    return logic_axioms(&store->arena, *word, &found) ? axioms_formula(store, found) : NULL;
}

/* The name without an article before it, and without a relation or a gloss in brackets after it. */
static const char *bare_name(Store *store, const char *text, const Symbol **relation) {
    text = skip_blanks(text);
    if (starts_like(text, "a ", 2) || starts_like(text, "an ", 3)) {
        text = strchr(text, ' ') + 1;
    }
    size_t length = strcspn(text, "(");
    const char *inside = text + length + (text[length] != '\0');
    const Symbol *given = NULL;
    const size_t taken = read_relation(store, inside, &given);
    const bool is_gloss = count_while(inside, is_letter) > 1 &&
                          strcmp(inside + strcspn(inside, "(),<>[&|~="), ")") == 0;
    if (text[length] && !(taken && inside[taken] == ')' && !*skip_blanks(inside + taken + 1)) &&
        !is_gloss) {
        return "";
    }
    *relation = taken ? given : *relation;
    while (length && is_blank(text[length - 1])) {
        length--;
    }
    return arena_string(&store->arena, text, length);
}

bool vocabulary_look_up(Store *store, const char *text, const Symbol *relation, Assumption *part) {
    enum { LONGEST_NAME = 200 };
    Respelt respelt;
    Problem problem;
    if (strlen(text) > LONGEST_NAME || !respell(&store->arena, text, &respelt, &problem)) {
        return false;
    }
    const char *name = bare_name(store, respelt.plain, &relation);
    const char *word = NULL;
    *part = (Assumption){0};
    part->sentence = property_named(store, name, relation, &part->name);
    if (part->sentence) {
        return true;
    }
    part->sentence = synonym_named(store, name, relation, &word);
    part->axiom = part->sentence ? NULL : logic_named(store, name, &word);
    part->axiom = part->axiom
                      ? formula_with_relation(store, part->axiom,
                                              symbol_new(store, SORT_RELATION, ""), relation)
                      : NULL;
    part->name = relation->name[0] && word
                     ? format_string(&store->arena, "%s (R_%s)", word, relation->name)
                     : word;
    return part->sentence || part->axiom;
}

const char *vocabulary_nearest(const char *text) {
    enum { MOST_SLIPS = 2, SHORTEST_MENDED = 5 };
    const size_t length = strlen(text);
    size_t count = 0;
    const Property *all = properties(&count);
    const char *nearest = NULL;
    size_t least = MOST_SLIPS + 1;
    for (size_t n = 0; length >= SHORTEST_MENDED && n < count + COUNT_OF(synonyms); n++) {
        const char *name = n < count ? all[n].name : synonyms[n - count][0];
        const size_t slips = edit_distance(text, length, name);
        if (slips < least && !strchr(name, '#')) {
            nearest = name;
            least = slips;
        }
    }
    return nearest;
}

bool vocabulary_is_phrase(Store *store, const char *name) {
    const Symbol *relation = NULL;
    return name && term_named(store, bare_name(store, name, &relation)).qualified;
}

const char *vocabulary_caveat(const char *name) {
    if (name && starts_with(name, "Noetherian")) {
        return "'Noetherian' is read as having no infinite path at all. To allow loops, write "
               "'conversely weakly well-founded'.";
    }
    if (name && starts_with(name, "strongly connected")) {
        return "'strongly connected' is read as for graphs: a path leads from every world to every "
               "other. For 'any two worlds are related', write 'total'.";
    }
    if (name && starts_with(name, "K4") && strstr(name, "Grz")) {
        return "Grz is read as Grzegorczyk's own axiom, which implies T. For the weak one, write "
               "[]([](p -> []p) -> p) -> []p.";
    }
    return NULL;
}
