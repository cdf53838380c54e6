#include "question/surroundings.h"

#include "base/text.h"
#include "base/tuning.h"
#include "base/utf8.h"
#include "names/logics.h"
#include "question/turnstile.h"
#include "syntax/respell.h"
#include "syntax/spelling.h"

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

/* Blanks the command at `at` if it is one of layout. False if its argument never closes. */
static bool take_latex_command(Surroundings *around, char *at) {
    static const struct {
        const char *name;
        bool has_argument;
    } commands[] = {{"tag", true},    {"label", true},     {"begin", true},  {"end", true},
                    {"hspace", true}, {"nonumber", false}, {"notag", false}, {"hfill", false},
                    {"item", false},  {"noindent", false}, {"hline", false}};
    const size_t length = count_while(at + 1, is_letter);
    for (size_t n = 0; n < COUNT_OF(commands); n++) {
        if (strlen(commands[n].name) != length || !starts_with(at + 1, commands[n].name)) {
            continue;
        }
        char *argument = at + 1 + length + (at[1 + length] == '*');
        const char *close = NULL;
        if (commands[n].has_argument) {
            close = closing_brace(first_mark(argument));
            if (!close) {
                return false;
            }
        } else if (starts_with(at, "\\item[")) {
            close = strchr(at, ']');
        }
        if (close && (starts_with(at, "\\tag") || starts_with(at, "\\item"))) {
            keep_label(around, first_mark(argument) + 1, close);
        }
        blank(at, close ? close + 1 : argument);
        break;
    }
    return true;
}

static void take_latex_commands(Surroundings *around, char *text) {
    char *at = strchr(text, '\\');
    while (at && take_latex_command(around, at)) {
        at = strchr(at + 1 + (at[1] == '\\'), '\\');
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
        "☐",        "♢",     " implies ", " or ",     " and ",
        "⊢",        "⊨",     "\\vdash",   "\\models", "⥽",
        "⊬",        "⊭"};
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
    char separator; /* after it */
} Cell;

/* The cell at `start`, up to a separator outside quotes and brackets, or the end. */
static char *cell_end(char *start, const char *separators) {
    char *at = start + strspn(start, " ");
    at = *at == '"' && strchr(at + 1, '"') ? strchr(at + 1, '"') + 1 : at;
    long depth = 0;
    while (*at && (depth > 0 || !strchr(separators, *at))) {
        const bool escaped = *at == '\\' && at[1];
        depth += (*at == '(') - (*at == ')');
        at += escaped ? 2 : 1;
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
    return quoted ? (Cell){cell.start + 1, cell.end - 1, cell.separator} : cell;
}

/* As "holds in S4 and S5" or "Löb [1955]" are: words, and neither a modality nor an arrow. */
static bool is_remark(Cell cell) {
    static const char *const signs[] = {"[]", "<>", "->", "=>", "□", "◇",
                                        "→",  "⊃",  "↔",  "⊢",  "⊨", "\\"};
    enum { LATIN_1_LEAD = 0xC3 };
    bool worded = false;
    for (const char *at = cell.start; at < cell.end; at++) {
        const size_t letters = count_while(at, is_letter);
        worded |= (unsigned char)*at == LATIN_1_LEAD ||
                  (letters >= PROSE_FEWEST_LETTERS && !spelling_of_word(at, letters));
        at += letters ? letters - 1 : 0;
    }
    return worded && !holds_any(cell.start, cell.end, signs, COUNT_OF(signs));
}

typedef VEC(Cell) Cells;

/* The cell with connectives, or else the second; the count if that leaves a doubt. */
static size_t formula_cell(Cells cells, bool in_list) {
    size_t candidates = 0;
    size_t last = cells.count > 1;
    size_t strong = 0;
    size_t last_strong = 0;
    for (size_t n = 0; n < cells.count; n++) {
        if (can_head_a_row(cells.items[n].start, cells.items[n].end)) {
            continue;
        }
        candidates++;
        last = n;
        if (!is_remark(cells.items[n])) {
            strong++;
            last_strong = n;
        }
    }
    if (candidates <= 1) {
        return last;
    }
    return in_list && strong == 1 ? last_strong : cells.count;
}

static bool starts_with_infix(const char *text) {
    const bool turnstile = starts_with(text, "|-") || starts_with(text, "|=");
    return !turnstile && (strspn(text, "&|=") || starts_with(text, "->"));
}

/* The turnstile, if premises stand before it. The commas between those part no cells. */
static char *turnstile_after_premises(Store *store, char *text) {
    const Turnstile sign = turnstile_find(text);
    char *start = text + sign.start;
    if (memchr(text, '"', sign.start) && strchr(start, '"')) {
        return NULL;
    }
    while (start > text && !strchr("\t,;", start[-1])) {
        start--;
    }
    const bool has_premises = sign.end && !is_void(&store->arena, start, text + sign.start) &&
                              !class_named_at(store, start, text + sign.start);
    return has_premises ? text + sign.start : NULL;
}

static char *list_cell_end(char *start, char *turnstile) {
    const bool is_premise =
        turnstile && start < turnstile && !strspn(skip_blanks(start), "\"0123456789");
    if (!is_premise) {
        return cell_end(start, "\t,;");
    }
    char *end = cell_end(start, "\t");
    return end < turnstile ? end : cell_end(turnstile, "\t,;");
}

/* A row has one kind of separator, that before its formula. Another is part of the label. */
static Cell leading_cell(Cells cells, size_t formula) {
    size_t last = 0;
    while (cells.items[last].separator != cells.items[formula - 1].separator) {
        last++;
    }
    return (Cell){.start = cells.items[0].start, .end = cells.items[last].end};
}

/* One of a row's cells is the formula, and the first of the others is its label. A tab parts cells
 * anywhere, a comma or a semicolon in a list, and an & in a row of a LaTeX table. */
static void take_other_columns(Store *store, Surroundings *around, char *text, bool in_list) {
    const char *ampersand = strchr(text, '&');
    const bool table = ampersand && !holds_connective(text, ampersand) &&
                       (*skip_blanks(ampersand + 1) == '$' ||
                        (strstr(text, "\\\\") && strspn(skip_blanks(text), "(0123456789")));
    char *turnstile = in_list ? turnstile_after_premises(store, text) : NULL;
    Cells cells = {0};
    for (char *at = text, *end = text; *end; at = end + 1) {
        budget_poll(around->arena->budget);
        if (table && at == text) {
            end = cell_end(at, "&");
        } else {
            end = in_list ? list_cell_end(at, turnstile) : cell_end(at, "\t");
        }
        const Cell cell = trimmed((Cell){at, end, *end});
        if (cell.start < cell.end) {
            VEC_PUSH(around->arena, cells, cell);
        }
    }
    const size_t formula = formula_cell(cells, in_list);
    if (formula == cells.count || starts_with_infix(cells.items[formula].start)) {
        return;
    }
    if (cells.count > 1) {
        const Cell label = formula ? leading_cell(cells, formula) : cells.items[1];
        keep_label(around, label.start, label.end - (label.end[-1] == ':'));
    }
    blank(text, cells.items[formula].start);
    blank(cells.items[formula].end, text + strlen(text));
}

/* The last colon outside brackets, unless what is before it binds a variable or is the formula. */
static void take_colon_label(Surroundings *around, char *text) {
    static const char *const binders[] = {"∀",       "∃", "\\forall", "\\exists", "forall ",
                                          "exists ", "@", "#box",     "#dia"};
    char *colon = NULL;
    for (char *at = strchr(text, ':'); at; at = strchr(at + 1, ':')) {
        colon = at > text && at[-1] == '\\' ? colon : at;
    }
    if (!colon || holds_any(text, colon, binders, COUNT_OF(binders)) ||
        (holds_connective(text, colon) && !holds_connective(colon, colon + strlen(colon)))) {
        return;
    }
    const bool labelled = around->label;
    keep_label(around, text, colon);
    around->defines = colon[1] == '=' && !labelled && around->label;
    blank(text, colon + 1 + (colon[1] == '='));
}

static void take_bullet(char *text) {
    char *start = first_mark(text);
    if (starts_with(start, "•") && is_blank(start[strlen("•")])) {
        blank(start, start + strlen("•"));
    }
}

static void take_question_mark(char *text) {
    for (size_t n = strlen(text); n-- > 0;) {
        const bool escaped = n > 0 && text[n - 1] == '\\';
        if (escaped || !(is_blank(text[n]) || text[n] == '?')) {
            return;
        }
        text[n] = ' ';
    }
}

static bool is_label_byte(char c) {
    return is_alphanumeric(c) || (unsigned char)c >= 0x80 || (c && strchr(".*'_-+{}\\$^", c));
}

/* The length of "(4)", "(T)" or "(iv)"; 0 if the text does not start so. */
static size_t bracketed_length(const char *text) {
    const size_t length = *text == '(' ? count_while(text + 1, is_label_byte) : 0;
    return length && length < LABEL_MOST_BYTES && text[1 + length] == ')' &&
                   can_head_a_row(text + 1, text + 1 + length)
               ? length + 2
               : 0;
}

/* In "(T) ⊢ A" the bracket is no premise. */
static void take_label_of_claim(Surroundings *around) {
    const char *start = skip_blanks(around->text);
    const size_t length = bracketed_length(start);
    const Turnstile sign = turnstile_find(start);
    if (length && sign.start >= length &&
        is_void(around->arena, start + length, start + sign.start)) {
        surroundings_take_leading_label(around);
    }
}

Surroundings surroundings_of(Store *store, const char *text, bool in_list) {
    Arena *arena = &store->arena;
    Surroundings around = {.arena = arena, .text = text};
    if (strlen(text) > MAX_LINE_BYTES) {
        budget_exceed(arena->budget, LIMIT_LINE);
    }
    char *copy = own_text(&around);
    take_latex_commands(&around, copy);
    take_bullet(copy);
    take_other_columns(store, &around, copy, in_list);
    take_colon_label(&around, copy);
    take_question_mark(copy);
    take_label_of_claim(&around);
    return around;
}

/* As "a." and "iv." are. */
static bool is_item_mark(const char *word) {
    const size_t length = *word >= 'a' && *word <= 'h' ? 1 : strspn(word, "ivx");
    return length && strcmp(word + length, ".") == 0;
}

/* An unknown word may be another author's operator, as O is in "O p → ◇p". One operator letter
 * needs a wide gap, and beside K so do the letters of belief and of a group's knowledge. */
static bool is_axiom_name(Arena *arena, const char *word, size_t gap, const char *rest) {
    static const char *const names[] = {"B",        "E",     "W",       "Z",    "CD",
                                        "C4",       "Dum",   "Löb",     "Loeb", "Lob",
                                        "McKinsey", "Geach", "Brouwer", "Alt1", "Alt2"};
    Strings axioms;
    const char *operators = strchr(rest, 'K') ? "GHFPLMKBDE" : "GHFPLMK";
    if (!word[1] && strchr(operators, *word)) {
        return gap > 1;
    }
    bool known = strspn(word, "0123456789.") == strlen(word) || is_item_mark(word) ||
                 logic_axioms(arena, word, &axioms);
    for (size_t n = 0; n < COUNT_OF(names); n++) {
        known |= strcmp(names[n], word) == 0;
    }
    return known;
}

bool surroundings_take_leading_label(Surroundings *around) {
    char *text = own_text(around);
    char *start = first_mark(text);
    const Turnstile claim = turnstile_find(start);
    if (claim.end && claim.start == 0 && bracketed_length(first_mark(start + claim.after))) {
        start = first_mark(start + claim.after);
    }
    const size_t bracketed = bracketed_length(start);
    char *end = start + (bracketed ? bracketed : strcspn(start, " \t()="));
    const char *rest = skip_blanks(end);
    if (!bracketed &&
        (end == start || end - start > LABEL_MOST_BYTES || !can_head_a_row(start, end))) {
        return false;
    }
    const char *word = arena_string(around->arena, start, (size_t)(end - start));
    if (bracketed) {
        keep_label(around, start + 1, end - 1);
    } else if (*end == ')' || (*rest == '=' && is_blank(rest[1]) && !is_lower(*start))) {
        keep_label(around, start, end);
        around->doubtful = *end != ')' && !is_digit(*start);
        if (around->doubtful && !is_axiom_name(around->arena, word, 2, rest)) {
            return false;
        }
        end += rest - end + 1;
    } else if (rest > end && is_axiom_name(around->arena, word, (size_t)(rest - end), rest)) {
        keep_label(around, start, end - (end[-1] == '.'));
        around->doubtful = end[-1] != '.';
    } else {
        return false;
    }
    /* In "Löb ⊢ …" the name is more than a label. */
    const Turnstile sign = turnstile_find(end);
    if (around->doubtful && sign.end && is_void(around->arena, end, end + sign.start)) {
        return false;
    }
    blank(start, end);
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
