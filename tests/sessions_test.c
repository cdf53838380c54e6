/* Every command under each kind of assumption, and a session that meets a fault. */
#include "base/insist.h"
#include "tests/support/harness.h"
#include "tests/support/rehearsal.h"
#include "tests/support/sessions.h"

/* Meeting the time-out is no fault, so a short one only keeps the tests quick. */
static void open_briefly(Rehearsal *rehearsal, bool json) {
    Settings settings = settings_default();
    settings.timeout = 0.2;
    settings.json = json;
    ck_assert(rehearsal_open(rehearsal, settings));
}

static void assert_sound(Rehearsal *rehearsal, Text *script, const char *line) {
    text_format(script, "%s\n", line);
    const char *fault = rehearse(rehearsal, line);
    ck_assert_msg(!fault, "%s:\n%.1500s%.500s", fault, text_string(script), rehearsal->reply);
}

TEST_WITH(every_command_is_sound_under_an_assumption, CLASS_KINDS, NULL) {
    Generator generator = {.arena = &store->arena, .seed = 41 + index};
    size_t count = 0;
    size_t accepted = 0;
    const Command *all = commands(&count);
    Rehearsal rehearsal;
    open_briefly(&rehearsal, true);
    for (size_t n = 0; n < count; n++) {
        Text script = text_new(&store->arena);
        assert_sound(&rehearsal, &script, "assume nothing");
        assert_sound(&rehearsal, &script, random_assumption(&generator, (ClassKind)index));
        assert_sound(&rehearsal, &script, random_goal(&generator));
        for (size_t round = 0; round < 2; round++) {
            assert_sound(&rehearsal, &script, random_call(&generator, &all[n]));
            accepted += rehearsal.accepted;
            assert_sound(&rehearsal, &script, "step");
        }
    }
    ck_assert_uint_gt(accepted, count / 2);
    rehearsal_close(&rehearsal);
}

TEST_WITH(a_random_session_is_sound, 20, NULL) {
    Generator generator = {.arena = &store->arena, .seed = 97 + index};
    Text script = text_new(&store->arena);
    Rehearsal rehearsal;
    open_briefly(&rehearsal, index % 2);
    for (size_t place = 0; place < 30; place++) {
        assert_sound(&rehearsal, &script, random_line(&generator, place));
    }
    rehearsal_close(&rehearsal);
}

TEST(ill_formed_json_is_noticed) {
    static const char *const wrong[] = {
        "{\"a\":1,}\n",     "{\"a\":[1 2]}\n", "{\"a\":\"\\x\"}\n", "{\"a\":nan}\n",
        "{\"a\":\"\t\"}\n", "{}\n{}\n",        "{\"a\":\"\xFF\"}\n"};
    ck_assert(is_json_line("{\"a\":[-1.5,{},[],null],\"b\":\"\\u0001\\\"\"}\n"));
    for (size_t n = 0; n < COUNT_OF(wrong); n++) {
        ck_assert_msg(!is_json_line(wrong[n]), "%s", wrong[n]);
    }
}

static int break_down(Arena *arena, const char *path, const char *bytes, size_t length) {
    (void)arena;
    (void)path;
    (void)bytes;
    insist(length == 0);
    return 0;
}

TEST_WITH(a_session_survives_a_fault, 2, NULL) {
    Rehearsal rehearsal;
    Settings settings = settings_default();
    settings.json = index;
    ck_assert(rehearsal_open(&rehearsal, settings));
    rehearsal.host.replace_file = break_down;
    static const char *const before[] = {"assume KD", "[]q -> q", "frame 0>0", "and"};
    for (size_t n = 0; n < COUNT_OF(before); n++) {
        ck_assert(!rehearse(&rehearsal, before[n]) && rehearsal.accepted);
    }
    ck_assert_pstr_eq(rehearse(&rehearsal, "save one.sq"), "it reports a fault");
    ASSERT_HAS(rehearsal.reply, "(break_down, line");
    ASSERT_HAS(rehearsal.reply, "Nothing has changed.");
    ck_assert(!rehearsal.accepted && (!settings.json || is_json_line(rehearsal.reply)));
    ck_assert_uint_eq(history_undoable(rehearsal.session.shell.history), 3);
    ck_assert(!rehearse(&rehearsal, "auto"));
    ASSERT_HAS(rehearsal.reply, "reflexive");
    ck_assert(!rehearse(&rehearsal, "frame"));
    ASSERT_HAS(rehearsal.reply, "0>0");
    ck_assert_int_eq(session_outcome(&rehearsal.session), OUTCOME_ERROR);
    rehearsal_close(&rehearsal);
}
