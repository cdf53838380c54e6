#include "export/coq.h"

#include "base/table.h"
#include "certify/sets.h"
#include "export/gallina.h"
#include "modal/print.h"

#include <stdlib.h>

// clang-format off
static const char *const PREAMBLE =
    "(* Excluded middle. It is stated here, since Coq 8 and Rocq 9 name their libraries differently. *)\n"
    "Axiom classic : forall P : Prop, P \\/ ~ P.\n\n"
    "Definition box {W : Type} (R : W -> W -> Prop) (P : W -> Prop) (x : W) := forall y, R x y -> P y.\n"
    "Definition dia {W : Type} (R : W -> W -> Prop) (P : W -> Prop) (x : W) := exists y, R x y /\\ P y.\n"
    "Definition converse {W : Type} (R : W -> W -> Prop) (x y : W) := R y x.\n\n"
    "(* The rules of a tableau. *)\n"
    "Lemma NNPP (A : Prop) : ~ ~ A -> A. Proof. case (classic A); tauto. Qed.\n"
    "Lemma not_left {A B : Prop} : ~ (A \\/ B) -> ~ A. Proof. tauto. Qed.\n"
    "Lemma not_right {A B : Prop} : ~ (A \\/ B) -> ~ B. Proof. tauto. Qed.\n"
    "Lemma premise {A B : Prop} : ~ (A -> B) -> A. Proof. case (classic A); tauto. Qed.\n"
    "Lemma not_conclusion {A B : Prop} : ~ (A -> B) -> ~ B. Proof. tauto. Qed.\n"
    "Lemma either {A B : Prop} : A \\/ B -> A \\/ B. Proof. tauto. Qed.\n"
    "Lemma not_both {A B : Prop} : ~ (A /\\ B) -> ~ A \\/ ~ B. Proof. case (classic A); tauto. Qed.\n"
    "Lemma unless {A B : Prop} : (A -> B) -> ~ A \\/ B. Proof. case (classic A); tauto. Qed.\n"
    "Lemma some {W : Type} {P : W -> Prop} : (exists w, P w) -> exists w, P w. Proof. tauto. Qed.\n"
    "Lemma not_all {W : Type} {P : W -> Prop} : ~ (forall w, P w) -> exists w, ~ P w.\n"
    "Proof. intros H. apply NNPP. intros N. apply H. intros w. apply NNPP. eauto. Qed.\n"
    "Lemma none {W : Type} {P : W -> Prop} : ~ (exists w, P w) -> forall w, ~ P w.\n"
    "Proof. unfold not. eauto. Qed.\n\n";

static const char *const FIXED_POINTS =
    "(* Least fixed points. *)\n"
    "Definition least {W : Type} (F : (W -> Prop) -> W -> Prop) (x : W) :=\n"
    "  forall X : W -> Prop, (forall w, F X w -> X w) -> X x.\n"
    "Definition monotone {W : Type} (F : (W -> Prop) -> W -> Prop) :=\n"
    "  forall X Y : W -> Prop, (forall w, X w -> Y w) -> forall w, F X w -> F Y w.\n"
    "Lemma closure {W : Type} (F : (W -> Prop) -> W -> Prop) : monotone F -> forall w, F (least F) w -> least F w.\n"
    "Proof. intros M w H X C. apply C. apply (M (least F)); [intros v L; exact (L X C) | exact H]. Qed.\n"
    "Lemma unfolding {W : Type} (F : (W -> Prop) -> W -> Prop) : monotone F -> forall w, least F w -> F (least F) w.\n"
    "Proof. intros M w L. apply (L (F (least F))). apply M. apply closure. exact M. Qed.\n"
    "Lemma and_grows (A B C D : Prop) : (A -> C) -> (B -> D) -> A /\\ B -> C /\\ D. Proof. tauto. Qed.\n"
    "Lemma or_grows (A B C D : Prop) : (A -> C) -> (B -> D) -> A \\/ B -> C \\/ D. Proof. tauto. Qed.\n"
    "Lemma if_grows (A B C D : Prop) : (C -> A) -> (B -> D) -> (A -> B) -> C -> D. Proof. tauto. Qed.\n"
    "Lemma not_grows (A B : Prop) : (B -> A) -> ~ A -> ~ B. Proof. tauto. Qed.\n"
    "Lemma all_grows {W : Type} (P Q : W -> Prop) : (forall w, P w -> Q w) -> (forall w, P w) -> forall w, Q w.\n"
    "Proof. auto. Qed.\n"
    "Lemma some_grows {W : Type} (P Q : W -> Prop) : (forall w, P w -> Q w) -> (exists w, P w) -> exists w, Q w.\n"
    "Proof. intros H [w p]. exists w. auto. Qed.\n"
    "Ltac grows H := cbv beta; lazymatch goal with\n"
    "  | |- ?A -> ?A => exact (fun same => same)\n"
    "  | |- _ /\\ _ -> _ => refine (and_grows _ _ _ _ _ _); grows H\n"
    "  | |- _ \\/ _ -> _ => refine (or_grows _ _ _ _ _ _); grows H\n"
    "  | |- ~ _ -> _ => refine (not_grows _ _ _); grows H\n"
    "  | |- (forall w : ?W, @?P w) -> (forall v : ?W, @?Q v) => refine (all_grows P Q _); intro; grows H\n"
    "  | |- (_ -> _) -> _ => refine (if_grows _ _ _ _ _ _); grows H\n"
    "  | |- (exists w, @?P w) -> (exists v, @?Q v) => refine (some_grows P Q _); intro; grows H\n"
    "  | _ => apply H\n"
    "  end.\n"
    "Ltac is_monotone := let H := fresh in intros ? ? H ?; grows H.\n\n";
// clang-format on

enum { DEEPEST_INDENT = 20 };

typedef struct {
    Store *store;
    Gallina gallina;
    Table names; /* the number of the hypothesis that each fact is */
    size_t hypotheses, depth;
} Script;

static size_t name_of(const Script *script, Fact fact) {
    return table_find(&script->names, fact_key(fact))->number;
}

static Text *new_line(Script *script) {
    Text *out = &script->gallina.out;
    text_char(out, '\n');
    text_repeat(out, "  ", script->depth < DEEPEST_INDENT ? script->depth : DEEPEST_INDENT);
    if (out->length > 16 * (size_t)MAX_SYMBOLS) {
        budget_exceed(out->arena->budget, LIMIT_SYMBOLS);
    }
    return out;
}

static void write_proof(Script *script, const Proof *proof);

static void go_on(Script *script, const Proof *step, size_t index, size_t hypothesis) {
    Arena *arena = &script->store->arena;
    const void *key = fact_key(proof_gain(script->store, step, index));
    const size_t before = table_enter(arena, &script->names, key)->number;
    table_enter(arena, &script->names, key)->number = hypothesis;
    write_proof(script, step->next[index]);
    table_enter(arena, &script->names, key)->number = before;
}

static size_t pose(Script *script, const char *term) {
    text_format(new_line(script), "pose proof %s as h%zu.", term, ++script->hypotheses);
    return script->hypotheses;
}

/* Definitions, and a negation that is true, are the same to Coq as what they unfold to. */
static size_t write_part(Script *script, const Proof *step) {
    Arena *arena = &script->store->arena;
    const StatementKind kind = step->from.statement->kind;
    const char *term = format_string(arena, "h%zu", name_of(script, step->from));
    if (kind == S_TRUE_AT || kind == S_IFF || (kind == S_NOT && step->from.truth)) {
        return name_of(script, step->from);
    }
    if (kind == S_NOT || kind == S_IMPLIES) {
        return pose(
            script,
            format_string(arena, "(%s %s)",
                          kind == S_NOT ? "NNPP _" : (step->part ? "not_conclusion" : "premise"),
                          term));
    }
    for (size_t n = 0; n < step->part; n++) {
        term = format_string(arena, "(%s %s)", kind == S_AND ? "proj2" : "not_right", term);
    }
    const bool last = step->part + 1 == step->from.statement->count;
    return pose(script,
                last ? term
                     : format_string(arena, "(%s %s)", kind == S_AND ? "proj1" : "not_left", term));
}

static size_t write_instance(Script *script, const Proof *step) {
    Gallina term = {.store = script->store, .out = text_new(&script->store->arena)};
    const size_t binds = step->from.statement->binds;
    text_repeat(&term.out, step->from.truth ? "(" : "(none ", step->from.truth ? 1 : binds);
    text_format(&term.out, "h%zu", name_of(script, step->from));
    for (size_t n = 0; n < binds; n++) {
        text_char(&term.out, ' ');
        gallina_term(&term, step->worlds[n]);
        text_add(&term.out, step->from.truth && n + 1 < binds ? "" : ")");
    }
    return pose(script, text_string(&term.out));
}

static size_t write_witness(Script *script, const Proof *step) {
    size_t from = name_of(script, step->from);
    for (size_t n = 0; n < step->from.statement->binds; n++) {
        text_format(new_line(script), "case (%s h%zu); intros c%d h%zu.",
                    step->from.truth ? "some" : "not_all", from, (int)step->worlds[n],
                    ++script->hypotheses);
        from = script->hypotheses;
    }
    return from;
}

/* Each case but the last stands in braces. In a long proof `destruct` is far slower than `case`. */
static void write_cases(Script *script, const Proof *step) {
    static const char *const lemmas[] = {
        [S_AND] = "not_both", [S_OR] = "either", [S_IMPLIES] = "unless"};
    size_t rest = step->kind == STEP_CUT ? 0 : name_of(script, step->from);
    if (step->count == 0) {
        text_format(new_line(script), step->from.truth ? "exact h%zu." : "exact (h%zu I).", rest);
        return;
    }
    for (size_t n = 0; n + 1 < step->count; n++) {
        Text *out = new_line(script);
        const size_t first = script->hypotheses + 1;
        if (step->kind == STEP_CUT) {
            text_add(out, "case (classic (");
            gallina_statement(&script->gallina, step->from.statement, false);
            text_char(out, ')');
        } else {
            text_format(out, "case (%s h%zu", lemmas[step->from.statement->kind], rest);
        }
        rest = script->hypotheses += 2;
        text_format(out, "); [intros h%zu | intros h%zu]. {", first, rest);
        script->depth++;
        go_on(script, step, n, first);
        script->depth--;
        text_add(&script->gallina.out, " }");
    }
    go_on(script, step, step->count - 1, rest);
}

static void write_restated(Script *script, Fact fact) {
    text_format(&script->gallina.out, " (h%zu : %s", name_of(script, fact), fact.truth ? "" : "~ ");
    gallina_statement(&script->gallina, fact.statement, false);
    text_char(&script->gallina.out, ')');
}

static void write_clash(Script *script, const Proof *step) {
    Text *out = new_line(script);
    if (step->against.count == 1 && step->against.items[0].statement == step->from.statement) {
        text_format(out, "exact (h%zu h%zu).", name_of(script, step->from),
                    name_of(script, step->against.items[0]));
        return;
    }
    text_add(out, "generalize");
    write_restated(script, step->from);
    for (size_t n = 0; n < step->against.count; n++) {
        write_restated(script, step->against.items[n]);
    }
    /* A fixed point has its worlds under a binder, where `congruence` does not look. */
    text_add(out, step->from.statement->kind == S_LEAST ? "; clear; intros; subst; contradiction."
                                                        : "; clear; congruence.");
}

static void write_proof(Script *script, const Proof *proof) {
    budget_poll(&script->store->budget);
    switch (proof->kind) {
    case STEP_PART: go_on(script, proof, 0, write_part(script, proof)); break;
    case STEP_INSTANCE: go_on(script, proof, 0, write_instance(script, proof)); break;
    case STEP_WITNESS: go_on(script, proof, 0, write_witness(script, proof)); break;
    case STEP_CASES:
    case STEP_CUT: write_cases(script, proof); break;
    case STEP_CLASH: write_clash(script, proof); break;
    }
}

static size_t name_anew(Script *script, Fact fact) {
    return table_enter(&script->store->arena, &script->names, fact_key(fact))->number =
               ++script->hypotheses;
}

static int by_sort_and_name(const void *first, const void *second) {
    const Symbol *a = *(const Symbol *const *)first;
    const Symbol *b = *(const Symbol *const *)second;
    return a->sort != b->sort ? (int)a->sort - (int)b->sort : strcmp(a->name, b->name);
}

static Symbols sorted(Symbols symbols) {
    if (symbols.count) {
        qsort((void *)symbols.items, symbols.count, sizeof(Symbol *), by_sort_and_name);
    }
    return symbols;
}

static void write_value(Script *script, const Statement *said, const Symbol *atom) {
    Gallina *gallina = &script->gallina;
    const Interpretation *interpretation = said->interpretation;
    const size_t count = interpretation->nominals.count;
    Term *named = NEW_ARRAY(&script->store->arena, Term, count + 1);
    for (size_t n = 0; n < count; n++) {
        named[n] = said->terms[n + 1] < 0 ? said->terms[n + 1] - 1 : said->terms[n + 1];
        if (interpretation->nominals.items[n] == atom) {
            gallina_term(gallina, said->terms[n + 1]);
        }
    }
    named[count] = -1;
    for (size_t n = 0; n < interpretation->definitions.count; n++) {
        if (interpretation->definitions.items[n].variable == atom) {
            const Statement *value = interpretation->definitions.items[n].value;
            gallina_set(gallina, statement_with(script->store, value, named, count + 1));
        }
    }
}

static void write_valuation(Script *script, Fact instance, Symbols atoms, bool global) {
    Text *out = new_line(script);
    const size_t binds = instance.statement->binds;
    text_add(out, binds ? "pose proof (fun" : "pose proof (");
    gallina_bind(&script->gallina, binds);
    text_add(out, binds ? " : W => valid" : "valid");
    if (global) {
        text_char(out, ' ');
        gallina_term(&script->gallina, -1);
    }
    for (size_t n = 0; n < atoms.count; n++) {
        text_char(out, ' ');
        write_value(script, binds ? instance.statement->parts[0] : instance.statement,
                    atoms.items[n]);
    }
    script->gallina.bound = 0;
    text_format(out, ") as h%zu.", name_anew(script, instance));
}

static void write_principle(Script *script, const Principle *principle, Fact fact) {
    Gallina *gallina = &script->gallina;
    Text *out = new_line(script);
    text_format(out, "assert (h%zu : ", name_anew(script, fact));
    gallina_statement(gallina, fact.statement, false);
    text_add(out, ").");
    text_add(new_line(script), "{ intros");
    if (principle->kind == PRINCIPLE_INDUCTION) {
        gallina_bind(gallina, principle->binds);
        text_add(out, " closed world member. exact (member ");
        gallina_set(gallina, principle->set);
        text_add(out, " closed). }");
    } else {
        gallina_bind(gallina, principle->binds + 1);
        text_add(out, principle->kind == PRINCIPLE_CLOSURE
                          ? " stage. apply closure; [is_monotone | exact stage]. }"
                          : " member. refine (unfolding _ _ _ member). is_monotone. }");
    }
    gallina->bound = 0;
}

static void write_with_principles(Script *script, const Certificate *certificate,
                                  const Proof *proof) {
    for (size_t n = 0; n < certificate->principles.count; n++) {
        const Principle *principle = &certificate->principles.items[n];
        const Fact fact = principle_fact(script->store, principle);
        if (proof_uses(proof, fact)) {
            write_principle(script, principle, fact);
        }
    }
    write_proof(script, proof);
}

static void write_necessary(Script *script, const Certificate *certificate, Symbols atoms) {
    Text *out = new_line(script);
    text_format(out,
                "(* Only if: the valuations that refute the formula where the condition fails. "
                "*)\n  intros valid. apply NNPP. intros h%zu.",
                name_anew(script, (Fact){certificate->condition, false}));
    for (size_t n = 0; n < certificate->instances.count; n++) {
        if (proof_uses(certificate->necessary, certificate->instances.items[n])) {
            write_valuation(script, certificate->instances.items[n], atoms, certificate->global);
        }
    }
    write_with_principles(script, certificate, certificate->necessary);
}

static void write_sufficient(Script *script, const Certificate *certificate, Symbols atoms) {
    Text *out = new_line(script);
    const Symbols nominals = certificate->failure.statement->interpretation->nominals;
    text_format(out, "(* If: the formula cannot fail where the condition holds. *)\n  intros h%zu",
                name_anew(script, (Fact){certificate->condition, true}));
    text_add(out, certificate->global ? " world. clear x. rename world into x. intros" : "");
    for (size_t n = 0; n < atoms.count; n++) {
        size_t at = 0;
        while (at < nominals.count && nominals.items[at] != atoms.items[n]) {
            at++;
        }
        text_char(out, ' ');
        if (at < nominals.count) {
            gallina_term(&script->gallina, (Term)at + 1);
        } else {
            gallina_atom(&script->gallina, atoms.items[n]);
        }
    }
    text_format(out, ". apply NNPP. intros h%zu.", name_anew(script, certificate->failure));
    write_with_principles(script, certificate, certificate->sufficient);
}

static void write_theorem(Gallina *gallina, const Goal *goal, const Certificate *certificate,
                          Symbols relations, Symbols atoms) {
    Text *out = &gallina->out;
    text_add(out, "Theorem correspondence : forall (W : Type)");
    for (size_t n = 0; n < relations.count; n++) {
        text_add(out, " (");
        gallina_relation(gallina, relations.items[n]);
        text_add(out, " : ");
        text_repeat(out, "W -> ",
                    signature_find(&goal->frame_signature, relations.items[n])->places);
        text_add(out, "Prop)");
    }
    if (goal->frames) {
        text_add(out, ",\n  ");
        gallina_statement(gallina, certificate->assumed, true);
    }
    /* A frame has a world, which a global proof may speak of. */
    text_add(out, goal->frames ? " ->\n  forall x : W,\n  (" : " (x : W),\n  (");
    text_add(out, certificate->global ? "forall x : W, " : "");
    for (size_t n = 0; n < atoms.count; n++) {
        text_add(out, n ? " (" : "forall (");
        gallina_atom(gallina, atoms.items[n]);
        text_format(out, " : %s)%s", atoms.items[n]->sort == SORT_NOMINAL ? "W" : "W -> Prop",
                    n + 1 == atoms.count ? ", " : "");
    }
    gallina_formula(gallina, goal->formula, 0, false);
    text_add(out, ")\n  <-> (");
    gallina_statement(gallina, certificate->condition, false);
    text_add(out, ").\nProof.\n  intros W");
    for (size_t n = 0; n < relations.count; n++) {
        text_char(out, ' ');
        gallina_relation(gallina, relations.items[n]);
    }
    text_add(out, goal->frames ? " h0 x. split." : " x. pose proof I as h0. split.");
}

static bool has_fixed_point(Store *store, const Certificate *certificate) {
    Sets sets = {0};
    sets_gather(store, certificate->condition, &sets);
    for (size_t n = 0; n < certificate->instances.count; n++) {
        sets_gather(store, certificate->instances.items[n].statement, &sets);
    }
    return sets.least.count || certificate->principles.count;
}

bool coq_can_take(const Certificate *certificate) {
    return proof_steps(certificate->necessary, MOST_COQ_STEPS + 1) +
               proof_steps(certificate->sufficient, MOST_COQ_STEPS + 1) <=
           MOST_COQ_STEPS;
}

const char *export_coq(Store *store, const Goal *goal, const Certificate *certificate) {
    Arena *arena = &store->arena;
    Script script = {
        .store = store, .gallina = {.store = store, .out = text_new(arena)}, .depth = 1};
    Symbols relations = {0};
    Symbols atoms = {0};
    for (size_t n = 0; n < goal->frame_signature.count; n++) {
        VEC_PUSH(arena, relations, goal->frame_signature.items[n].symbol);
    }
    for (size_t n = 0; n < goal->formula->atom_count; n++) {
        VEC_PUSH(arena, atoms, goal->formula->atoms[n].symbol);
    }
    /* A formula has no star or double quote, so it cannot end the comment. */
    text_format(&script.gallina.out, "(* The %s frame condition of %s, found by sqema. *)\n%s%s",
                certificate->global ? "global" : "local",
                formula_string(arena, NOTATION_ASCII, goal->formula), PREAMBLE,
                has_fixed_point(store, certificate) ? FIXED_POINTS : "");
    write_theorem(&script.gallina, goal, certificate, sorted(relations), sorted(atoms));
    table_enter(arena, &script.names, fact_key((Fact){certificate->assumed, true}));
    write_necessary(&script, certificate, atoms);
    script.names = (Table){0};
    table_enter(arena, &script.names, fact_key((Fact){certificate->assumed, true}));
    write_sufficient(&script, certificate, atoms);
    text_add(&script.gallina.out, "\nQed.\n");
    return text_string(&script.gallina.out);
}
