#include "question/surroundings.h"

#include "base/text.h"
#include "base/utf8.h"
#include "names/logics.h"
#include "syntax/spelling.h"

enum { LONGEST_LABEL = 40 };

static char *own_text(Surroundings *around) {
    char *copy = arena_string(around->arena, around->text, strlen(around->text));
    around->text = copy;
    return copy;
}

static void keep_label(Surroundings *around, const char *start, const char *end) {
    while (start < end && is_blank(*start)) {
        start++;
    }
    while (start < end && is_blank(end[-1])) {
        end--;
    }
    if (!around->label && start < end) {
        around->label = arena_string(around->arena, start, (size_t)(end - start));
    }
}

static void blank(char *start, const char *end) {
    memset(start, ' ', (size_t)(end - start));
}

static char *first_mark(char *text) {
    return text + count_while(text, is_blank);
}

/* After the brace that closes the one at `open`; NULL if none does. */
static char *after_group(char *open) {
    size_t depth = 0;
    for (char *at = open; *open == '{' && *at; at++) {
        depth += (size_t)(*at == '{') - (size_t)(*at == '}');
        if (depth == 0) {
            return at + 1;
        }
    }
    return NULL;
}

static void take_latex_commands(Surroundings *around, char *text) {
    static const struct {
        const char *name;
        bool has_argument;
    } commands[] = {{"tag", true},    {"label", true},     {"begin", true},  {"end", true},
                    {"hspace", true}, {"nonumber", false}, {"notag", false}, {"hfill", false},
                    {"item", false},  {"noindent", false}, {"hline", false}};
    for (char *at = text; (at = strchr(at, '\\')); at += 1 + (at[1] == '\\')) {
        const size_t length = count_while(at + 1, is_letter);
        for (size_t n = 0; n < COUNT_OF(commands); n++) {
            if (strlen(commands[n].name) != length || !starts_with(at + 1, commands[n].name)) {
                continue;
            }
            char *argument = at + 1 + length + (at[1 + length] == '*');
            const char *end =
                commands[n].has_argument ? after_group(first_mark(argument)) : argument;
            if (!end) {
                return;
            }
            if (starts_with(at, "\\item[") && strchr(at, ']')) {
                end = strchr(at, ']') + 1;
            }
            if (starts_with(at, "\\tag") || (starts_with(at, "\\item") && end > argument)) {
                keep_label(around, first_mark(argument) + 1, end - 1);
            }
            blank(at, end);
            break;
        }
    }
}

static bool holds_any(const char *start, const char *end, const char *const *signs, size_t count) {
    for (const char *at = start; at < end; at++) {
        for (size_t n = 0; n < count; n++) {
            if (starts_with(at, signs[n])) {
                return true;
            }
        }
    }
    return false;
}

static bool holds_connective(const char *start, const char *end) {
    static const char *const signs[] = {
        "[",        "<",     ">",         "~",        "&",
        "|",        "□",     "◻",         "◇",        "◊",
        "¬",        "∧",     "∨",         "→",        "↔",
        "⊃",        "\\Box", "\\Diamond", "\\to",     "\\rightarrow",
        "\\square", "\\neg", "\\lozenge", "\\supset", "⇒",
        "☐",        "♢",     " implies ", " or ",     " and "};
    return holds_any(start, end, signs, COUNT_OF(signs));
}

/* Neither a variable, nor an operator word, nor the start of a formula. */
static bool can_head_a_row(const char *start, const char *end) {
    start += strspn(start, " \"");
    const size_t letters = count_while(start, is_letter);
    const bool variable = letters == 1 && *start >= 'p' && *start <= 's';
    return !variable && !holds_connective(start, end) && !spelling_of_word(start, letters);
}

typedef struct {
    char *start, *end;
} Cell;

/* The cell at `start`, up to a separator outside quotes and brackets, or the end. */
static char *cell_end(char *start, const char *separators) {
    char *at = start + strspn(start, " ");
    at = *at == '"' && strchr(at + 1, '"') ? strchr(at + 1, '"') + 1 : at;
    for (long depth = 0; *at && (depth > 0 || !strchr(separators, *at));
         at += 1 + (*at == '\\' && at[1])) {
        depth += (*at == '(') - (*at == ')');
    }
    return at;
}

static Cell trimmed(Cell cell) {
    while (cell.start < cell.end && is_blank(*cell.start)) {
        cell.start++;
    }
    while (cell.start < cell.end && is_blank(cell.end[-1])) {
        cell.end--;
    }
    const bool quoted = cell.end > cell.start + 1 && *cell.start == '"' && cell.end[-1] == '"';
    return quoted ? (Cell){cell.start + 1, cell.end - 1} : cell;
}

/* Of a row's cells, the one with connectives is the formula, or else the second; the first of the
 * others is its label. A tab parts cells anywhere, a comma or a semicolon in a list, and an & in a
 * row of a LaTeX table. */
static void take_other_columns(Surroundings *around, char *text, bool in_list) {
    const char *ampersand = strchr(text, '&');
    const bool table = ampersand && !holds_connective(text, ampersand) &&
                       (*skip_blanks(ampersand + 1) == '$' ||
                        (strstr(text, "\\\\") && strspn(skip_blanks(text), "(0123456789")));
    const char *separators = in_list ? "\t,;" : "\t";
    VEC(Cell) cells = {0};
    size_t formula = 0;
    size_t formulas = 0;
    for (char *at = text, *end = text; *end; at = end + 1) {
        budget_poll(around->arena->budget);
        end = cell_end(at, table && at == text ? "&" : separators);
        const Cell cell = trimmed((Cell){at, end});
        if (!can_head_a_row(cell.start, cell.end) && cell.start < cell.end) {
            formula = cells.count;
            formulas++;
        }
        if (cell.start < cell.end) {
            VEC_PUSH(around->arena, cells, cell);
        }
    }
    formula = formulas ? formula : cells.count > 1;
    if (formulas > 1 || !cells.count || strspn(cells.items[formula].start, "&|=") ||
        starts_with(cells.items[formula].start, "->")) {
        return;
    }
    for (size_t n = 0; n < cells.count; n++) {
        if (n != formula) {
            keep_label(around, cells.items[n].start,
                       cells.items[n].end - (cells.items[n].end[-1] == ':'));
        }
    }
    blank(text, cells.items[formula].start);
    blank(cells.items[formula].end, text + strlen(text));
}

/* The last colon outside brackets, unless what is before it binds a variable or is the formula. */
static void take_colon_label(Surroundings *around, char *text) {
    static const char *const binders[] = {"∀",       "∃", "\\forall", "\\exists", "forall ",
                                          "exists ", "@", "#box",     "#dia"};
    char *colon = NULL;
    for (char *at = text; (at = strchr(at, ':')); at++) {
        colon = at > text && at[-1] == '\\' ? colon : at;
    }
    if (!colon || holds_any(text, colon, binders, COUNT_OF(binders)) ||
        (holds_connective(text, colon) && !holds_connective(colon, colon + strlen(colon)))) {
        return;
    }
    keep_label(around, text, colon);
    blank(text, colon + 1 + (colon[1] == '='));
}

static void take_turnstile(char *text) {
    static const char *const signs[] = {"⊢",  "⊨",       "⊧",        "⊩",       "|-",
                                        "|=", "\\vdash", "\\models", "\\vDash", "\\Vdash"};
    char *start = text + strspn(text, " \t$");
    for (size_t n = 0; n < COUNT_OF(signs); n++) {
        if (starts_with(start, signs[n]) &&
            !(*signs[n] == '\\' && is_letter(start[strlen(signs[n])]))) {
            blank(start, start + strlen(signs[n]));
        }
    }
}

static void take_question_mark(char *text) {
    char *end = text + strlen(text);
    while (end > text && (is_blank(end[-1]) || end[-1] == '?') &&
           !(end > text + 1 && end[-2] == '\\')) {
        *--end = ' ';
    }
}

Surroundings surroundings_of(Arena *arena, const char *text, bool in_list) {
    Surroundings around = {.arena = arena, .text = text};
    if (strlen(text) > MAX_LINE_BYTES) {
        budget_exceed(arena->budget, LIMIT_LINE);
    }
    char *copy = own_text(&around);
    take_latex_commands(&around, copy);
    take_other_columns(&around, copy, in_list);
    take_colon_label(&around, copy);
    take_question_mark(copy);
    take_turnstile(copy);
    return around;
}

static bool is_label_byte(char c) {
    return is_alphanumeric(c) || (unsigned char)c >= 0x80 || (c && strchr(".*'_-+{}\\$^", c));
}

/* The length of "(4)", "(T)" or "(iv)"; 0 if the text does not start so. */
static size_t bracketed_length(const char *text) {
    const size_t length = *text == '(' ? count_while(text + 1, is_label_byte) : 0;
    return length && length < LONGEST_LABEL && text[1 + length] == ')' &&
                   can_head_a_row(text + 1, text + 1 + length)
               ? length + 2
               : 0;
}

/* An unknown word may be another author's operator, as O is in "O p → ◇p". One operator letter
 * needs a wide gap. */
static bool is_axiom_name(Arena *arena, const char *word, size_t gap) {
    static const char *const names[] = {"B",        "E",     "W",       "Z",    "CD",
                                        "C4",       "Dum",   "Löb",     "Loeb", "Lob",
                                        "McKinsey", "Geach", "Brouwer", "Alt1", "Alt2"};
    Strings axioms;
    if (!word[1] && strchr("GHFPLMK", *word)) {
        return gap > 1;
    }
    bool known = strspn(word, "0123456789.") == strlen(word) || logic_axioms(arena, word, &axioms);
    for (size_t n = 0; n < COUNT_OF(names); n++) {
        known |= strcmp(names[n], word) == 0;
    }
    return known;
}

bool surroundings_take_leading_label(Surroundings *around) {
    char *text = own_text(around);
    char *start = first_mark(text);
    const size_t bracketed = bracketed_length(start);
    char *end = start + (bracketed ? bracketed : strcspn(start, " \t)="));
    const char *rest = skip_blanks(end);
    if (!bracketed &&
        (end == start || end - start > LONGEST_LABEL || !can_head_a_row(start, end))) {
        return false;
    }
    if (bracketed) {
        keep_label(around, start + 1, end - 1);
    } else if (*end == ')' || (*rest == '=' && is_blank(rest[1]) && !is_lower(*start))) {
        keep_label(around, start, end);
        around->doubtful = *end != ')' && !is_digit(*start);
        if (around->doubtful && !is_axiom_name(around->arena, around->label, 2)) {
            return false;
        }
        end += rest - end + 1;
    } else if (rest > end &&
               is_axiom_name(around->arena,
                             arena_string(around->arena, start, (size_t)(end - start)),
                             (size_t)(rest - end))) {
        keep_label(around, start, end - (end[-1] == '.'));
        around->doubtful = true;
    } else {
        return false;
    }
    blank(start, end);
    /* In "S4 ⊢ …" the name is more than a label. */
    if (!around->doubtful) {
        take_turnstile(text);
    }
    return true;
}

bool surroundings_take_trailing_label(Surroundings *around) {
    char *text = own_text(around);
    char *open = strrchr(text, '(');
    const size_t length =
        open && open > text && strchr(" \t$", open[-1]) ? bracketed_length(open) : 0;
    if (!length || open[length + strspn(open + length, " \t.\\")]) {
        return false;
    }
    keep_label(around, open + 1, open + length - 1);
    blank(open, open + length);
    take_question_mark(text);
    return true;
}
