#include "base/utf8.h"
#include "explain/glossary.h"
#include "repl/commands/table.h"
#include "tests/support/logic.h"

#include <ctype.h>

/* Technical words are mostly long. The shorter ones are listed below. */
enum { FEWEST_LETTERS = 7 };

static bool help_knows(Store *store, const char *word) {
    return !commands_run(store, format_string(&store->arena, "help %s", word))
                ->complaint.problem.message;
}

static void assert_words_are_known(Store *store, const char *reply) {
    const char *ordinary = read_file(store, source_path(store, "tests/data/ordinary-words.txt"));
    Text unknown = text_new(&store->arena);
    text_char(&unknown, '\n');
    while (*reply) {
        Text word = text_new(&store->arena);
        for (; isalpha((unsigned char)*reply); reply++) {
            text_char(&word, (char)tolower((unsigned char)*reply));
        }
        reply += !word.length;
        if (word.length < FEWEST_LETTERS) {
            continue;
        }
        const char *alone = format_string(&store->arena, "\n%s\n", text_string(&word));
        if (!strstr(ordinary, alone) && !strstr(text_string(&unknown), alone) &&
            !help_knows(store, text_string(&word))) {
            text_add(&unknown, alone + 1);
        }
    }
    ck_assert_msg(unknown.length == 1, "Put in the glossary or in ordinary-words.txt:%s",
                  text_string(&unknown));
}

static const char *const goals[] = {"example 4",
                                    "example .2",
                                    "example 3.2",
                                    "example 3.3",
                                    "example McKinsey",
                                    "example Loeb",
                                    "example Grz",
                                    "example Segerberg",
                                    "example Fine",
                                    "example principle",
                                    "example associative",
                                    "example irreflexive",
                                    "goal S4.1",
                                    "intuitionistic p | ~p",
                                    "assume GL; example 4",
                                    "assume S4; example McKinsey"};

TEST_EACH(help_knows_each_technical_word_of_a_reply, goals) {
    static const char *const questions[] = {
        "classify", "moves", "hint",    "why",    "auto",          "why more",          "result",
        "check",    "proof", "counter", "logics", "frame 0>1 1>1", "compare reflexive", "valid",
        "derive"};
    Call *call = commands_run(store, goals[index]);
    Text replies = text_new(&store->arena);
    for (size_t n = 0; n < COUNT_OF(questions); n++) {
        const bool answered = call_try(call, questions[n]);
        text_format(&replies, "%s\n",
                    answered ? text_string(&call->page.text) : call->complaint.problem.message);
    }
    assert_words_are_known(store, text_string(&replies));
}

static const char *const classes[] = {"Euclidean",     "irreflexive",
                                      "universal",     "surjective",
                                      "partial order", "forall x exists y (Rxy & Ryy)"};

TEST_EACH(help_knows_each_technical_word_of_a_definition, classes) {
    const Call *call =
        commands_run(store, format_string(&store->arena, "define %s", classes[index]));
    assert_words_are_known(store, text_string(&call->page.text));
}

static const char *const terms[] = {"forced",      "KC",
                                    "Kracht",      "bounded morphism",
                                    "lfp",         "gfp",
                                    "ring",        "path",
                                    "Hanf",        "hub",
                                    "cell",        "cube",
                                    "core",        "cycle",
                                    "sign",        "model",
                                    "valid",       "worlds",
                                    "edges",       "Skolem",
                                    "fixed point", "dead end",
                                    "Loeb",        "S4",
                                    "KD45",        "Coq",
                                    "fresh",       "serial",
                                    "first-order", "partial order",
                                    "Löb's axiom"};

TEST_EACH(help_knows_the_short_words_and_the_phrases, terms) {
    ck_assert(help_knows(store, terms[index]));
}

TEST(help_says_what_a_name_stands_for) {
    ASSERT_HAS(text_string(&commands_run(store, "help reflexivity")->page.text),
               "forall x (R(x,x))");
    ASSERT_HAS(text_string(&commands_run(store, "help S4")->page.text),
               "[]p -> p and []p -> [][]p");
    ck_assert(!help_knows(store, "aardvark"));
}

TEST(each_entry_can_be_asked_for_and_shown_in_ascii) {
    for (size_t n = 0; glossary_entry(n); n++) {
        const char *question = format_string(&store->arena, "help %s", glossary_entry(n)->word);
        const char *reply = text_string(&commands_run(store, question)->page.text);
        ck_assert_msg(*reply && utf8_count(reply, strlen(reply)) == strlen(reply), "%s", question);
    }
}
