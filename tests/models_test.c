/* `frame` on the user's own models, and what small frames can be said to show. */
#include "tests/support/logic.h"

/* Commands, and the worlds that the last one reports. */
static const char *const holdings[][2] = {
    {"[]q; frame a>b b>c V(q)={b}, V(r)={a}", "\"a\",\"c\""},
    {"<>q; frame a>b b>c V(a)={r}, V(b)={q, r}, V(c)=∅", "\"a\""},
    {"<>q; frame 0>1 1>2 L(2)={q}", "\"1\""},
    {"~q; frame V(s)={q}, V(t)={}", "\"t\""},
    {"~q; frame s t L(s)={}", "\"s\",\"t\""},
    {"<>a; frame a>b V(a)={b}", "\"a\""},
    {"<>q; frame 0>1 q:1 r:0; r & <>q; frame", "\"0\""},
    {"<>q; frame 0>1 q:1 r:0; ~r; frame", "\"1\""},
    {"goal q; frame a:0>1 b:1>0 q:1; <b>~q; frame", "\"1\""},
    {"<>i; frame 0>1 π(1) = {i}", "\"0\""},
    {"[]q -> q; frame 0>1 1>1", "\"1\""},
    {"[]q -> q; frame 0>1 1>1; <>true; undo; redo; frame", "\"0\",\"1\""},
    {"[]q & [f]q; frame 0>1; <f>(q, q) | []false; frame", "\"1\""},
    {"intuitionistic q | ~q; frame a>b V(b)={q}", "\"b\""},
    {"intuitionistic ~~q; frame a>b b>c a>d V(c)={q}", "\"b\",\"c\""},
    {"intuitionistic q | ~q; frame a>b", "\"b\""},
    {"false; frame 0>0", ""},
};

TEST_EACH(a_frame_reports_where_the_goal_holds, holdings) {
    const Call *call = commands_run(store, holdings[index][0]);
    ck_assert_pstr_eq(call->complaint.problem.message, NULL);
    ASSERT_HAS(text_string(&call->extras),
               format_string(&store->arena, "\"holds\":[%s]", holdings[index][1]));
}

static const char *const refusals[][2] = {
    {"[]q; frame", "No frame has been given"},
    {"intuitionistic ~q; frame a>b b>c q:a,b", "q is forced at a and not at the later world c"},
    {"[]q; frame V(s)={t}", "a world or a variable"},
    {"[]q; frame s>t V(s)={t}", "lists variables"},
    {"[a]q; frame 0>1", "as in a:0>1"},
    {"[a]q; frame a:0", "needs an arrow"},
    {"[]q; frame 0>1 U:0>1", "needs no edges"},
    {"[]q; frame 0>1 L(0)={i} L(1)={i}", "exactly one world"},
    {"[f]q; frame f:0>1; [f](q, q); frame", "has 2 places in the last frame"},
};

TEST_EACH(a_doubtful_model_is_refused, refusals) {
    ASSERT_HAS(commands_run(store, refusals[index][0])->complaint.problem.message,
               refusals[index][1]);
}

static const char *const replies[][2] = {
    {"<>q; frame 0>1 1>2 q:2", "true at 1, and false at 0 and 2"},
    {"[]q -> [][]q; frame 0>1 1>2", "missing  the edge 0>2"},
    {"intuitionistic ~~q -> q; frame 0>1 q:1", "forced at 1, but not at 0"},
    {"intuitionistic ~~q -> q; frame 0>1", "closed under reflexivity and transitivity"},
    {"intuitionistic p | ~p; assume symmetric; frame 0>1", "frame    0>0 0>1 1>1\n"},
    {"q -> []<>q; counter", "missing  the edge 1>0"},
    {"assume serial, strict order; []q -> q; check",
     "Nothing could be tested, since the class has no frame with up to 4 worlds"},
    {"assume serial, strict order; [][]q -> []q; compare confluent", "nothing could be tested"},
    {"assume universal, coreflexive; []q; check", "on the only frame of the class"},
};

TEST_EACH(a_reply_about_frames_says_what_was_found, replies) {
    const Call *call = commands_run(store, replies[index][0]);
    ck_assert_pstr_eq(call->complaint.problem.message, NULL);
    ASSERT_HAS(text_string(&call->page.text), replies[index][1]);
}

static const char *const slips[][2] = {
    {"assume transative", "Did you mean 'transitive'?"},
    {"[]p -> p; derive in S4", "asks about the present goal"},
    {"[]p -> p; frame W = {u, v}, R = {(u,u), (v,w)}", "not in the set of worlds"},
    {"[]p -> p; frame W = {1, 2}, V(p) = {3}", "not in the set of worlds"},
};

TEST_EACH(a_slip_is_refused_with_its_cause, slips) {
    ASSERT_HAS(commands_run(store, slips[index][0])->complaint.problem.message, slips[index][1]);
}

static const char *const readings[][2] = {
    {"[]p -> [][]P", "p and P are different variables"},
    {"[]p -> p; frame 1>2 V(P) = {2}", "p and P are different variables"},
    {"<>true -> []p -> p; compare forall x exists y Rxy -> Rxx",
     "x is bound in one place and free"},
    {"intuitionistic ~p | ~~p; compare (p -> q) | (q -> p)", "Different"},
    {"intuitionistic ~p | ~~p; compare KC", "Equivalent"},
    {"intuitionistic ~p | ~~p; assume (p -> q) | (q -> p); valid", "Valid on every frame"},
    {"intuitionistic (p -> q) | (q -> p); assume KC; valid", "Not valid"},
    {"intuitionistic p | ~p; logics", "translation"},
    {"assume S4; []p -> p; and 1; assume nothing", "brings your moves back"},
    {"Grz.3; auto", "No local or global first-order condition exists"},
    {"GL.3; auto", "valid on finite linear orders of every length"},
    {"[]([]p -> p) -> []p; why", "A local condition would have to tell"},
};

TEST_EACH(a_reply_says_how_the_input_was_taken, readings) {
    ASSERT_HAS(text_string(&commands_run(store, readings[index][0])->page.text),
               readings[index][1]);
}
