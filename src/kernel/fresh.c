/* Fresh names: j, k, j1, j2… for nominals; r, s, r1, r2… for variables; X, Y, X1… for binders. */
#include "base/utf8.h"
#include "kernel/rules.h"

static const char *const initials[] = {
    [SORT_NOMINAL] = "jk", [SORT_VARIABLE] = "rs", [SORT_BOUND] = "XY"};

/* The name's place in the sequence, or `count` if it is not among the first so many. */
static size_t place_of(const char *name, const char *letters, size_t count) {
    if (!name[1] && (name[0] == letters[0] || name[0] == letters[1])) {
        return name[0] == letters[1];
    }
    if (name[0] != letters[0] || name[1] == '0') {
        return count;
    }
    size_t number = 0;
    for (name++; is_digit(*name) && number < count; name++) {
        number = 10 * number + (size_t)(*name - '0');
    }
    return *name || number + 1 > count ? count : number + 1;
}

Formulas fresh_atoms(const Draft *draft, Sort sort, size_t count) {
    Store *store = draft->store;
    const char *letters = initials[sort];
    size_t enough = count + 2 + draft->goal->formula->atom_count;
    for (size_t n = 0; n < draft->premise.count; n++) {
        enough += draft->premise.items[n]->atom_count;
    }
    /* Names are compared across sorts, since a variable may be called X. */
    bool *used = NEW_ARRAY(&store->arena, bool, enough + 1);
    for (size_t n = 0; n <= draft->premise.count; n++) {
        const Formula *formula = n ? draft->premise.items[n - 1] : draft->goal->formula;
        for (size_t k = 0; k < formula->atom_count; k++) {
            const Symbol *atom = formula->atoms[k].symbol;
            if (sort == SORT_NOMINAL && atom->sort != SORT_NOMINAL) {
                break;
            }
            used[place_of(atom->name, letters, enough)] = true;
        }
    }
    Formulas atoms = {0};
    for (size_t place = 0; atoms.count < count; place++) {
        if (!used[place]) {
            Text name = text_new(&store->arena);
            text_char(&name, letters[place == 1]);
            if (place > 1) {
                text_number(&name, place - 1);
            }
            const Formula *atom = formula_atom(store, symbol_new(store, sort, name.bytes));
            VEC_PUSH(&store->arena, atoms, atom);
        }
    }
    return atoms;
}
