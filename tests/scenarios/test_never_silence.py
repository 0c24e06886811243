"""However a request is sent, it gets an answer. What is no request gets none."""

import pytest

from bot import doctor
from bot.present.texts import Texts
from bot.sandbox.cafe import ANNA_EMAIL, SAM
from tests.conftest import both_databases
from tests.rig import ref_of

PHOTO = [{"file_id": "a", "file_unique_id": "a", "width": 1, "height": 1}]


async def test_a_caption_counts_as_typed(linked):
    await linked.sam.say("/sale @anna 10", "✅", photo=PHOTO)
    await linked.sam.say("/give @anna 1\n/give @anna 2", "one command", photo=PHOTO)
    await linked.scan(linked.phone(SAM))
    await linked.phone(SAM).say("20", "✅", photo=PHOTO)
    assert linked.booked == [16, 32]


async def test_a_command_that_is_written_oddly_gets_an_answer(linked):
    await linked.sam.say("/sаlе @anna 10", "✅")
    await linked.sam.say("/give@anna 5", "✅")
    await linked.sam.say("/продажа @anna 10", "no command /продажа")
    await linked.sam.say("/sale10 @anna", "no command /sale10")
    await linked.anna.say("/bаlаnсе", "You have")


@both_databases
async def test_an_edit_moves_nothing_and_says_what_stands(linked):
    update = linked.sam.send("/sale @anna 10")
    receipt = await linked.sam.sees("✅")
    for text in ("/sale @anna 100", "never mind"):
        linked.world.edit(update, text)
        await linked.sam.sees(f"Editing changes nothing. Sale of €10.00 .*{ref_of(receipt)}.*buttons on its receipt")
    for first in ("/sale @anna 1.250", "sale @anna 5"):
        update = linked.sam.send(first)
        await linked.quiet()
        linked.world.edit(update, "/sale @anna 5")
        await linked.sam.sees("changed nothing. Send it as a new message")
    till = linked.phone(SAM)
    await linked.scan(till)
    update = till.send("20")
    await till.sees("✅")
    linked.world.edit(update, "2")
    await till.sees("Sale of €20.00 .* stands")
    assert linked.booked == [16, 32]


async def test_an_edited_address_gets_no_code(rig):
    update = rig.anna.send("ana@example.com")
    await rig.anna.sees("📬")
    rig.world.edit(update, ANNA_EMAIL)
    await rig.anna.sees("still waiting for the code for ana@example.com")
    assert rig.programme.mailbox == []


async def test_a_reaction_a_pin_and_edited_talk_get_no_reply(linked):
    sent = [linked.sam.send("/sale @anna 10"), linked.anna.send("/balance")]
    talk = linked.sam.send("who has the key?")
    sent.append(linked.anna.send("", location={"latitude": 52.3, "longitude": 4.9, "live_period": 60}))
    await linked.quiet()
    before = len(linked.group.seen), len(linked.anna.chat.seen)
    for update in sent:
        linked.world.edit(update)
    pruned = {"message": sent[0]["message"] | {"message_id": 0, "date": int(linked.clock()) - 4 * 86400}}
    linked.world.edit(pruned)
    linked.world.edit(talk, "who has the keys?")
    linked.anna.send("", pinned_message=sent[1]["message"])
    await linked.quiet()
    assert (len(linked.group.seen), len(linked.anna.chat.seen)) == before


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ("You have", ["saldo", "баланс", "points", "menu", "Beans?", "/solde", "/баланс", "💰 Balance"]),
        ("Show this", ["Karte", "my card", "Ma carte", "моя карта", "💳 My card"]),
        ("Rewards ·", ["Prämien", "recompenses", "награды"]),
    ],
)
async def test_plain_words_work_in_each_language(linked, answer, words):
    for word in words:
        await linked.anna.say(word, answer)


@pytest.mark.parametrize("language", Texts("en").languages)
async def test_the_menus_labels_work_when_they_are_typed(linked, language):
    answers = {"balance": "You have", "rewards": "Rewards ·", "card": "Show this", "wallet": "Your wallet"}
    answers |= {"history": "Your history", "settings": "Settings", "home": "You have", "cancel": "Cancelled"}
    for name, answer in answers.items():
        await linked.anna.say(linked.app.kit.texts.format(language, f"button-{name}", {}), answer)


async def test_a_pasted_sign_in_link_is_answered_with_what_is_needed(rig):
    await rig.anna.say(ANNA_EMAIL, "📬")
    await rig.anna.say("https://cafe.example.com/home?token=eyJhbGciOi123456", "Type the code from the same mail")


@pytest.mark.over_http
async def test_the_doctor_names_a_misspelt_setting(rig, capsys):
    in_file = {"APROVAL_ABOVE": "200", "TIME_ZONE": "Europe/Paris", "LANGUAGE": "nl", "EDITOR": "vi"}
    of_the_host = {"HOST": "a", "PORTS": "1", "DATABASE_POOL_URL": "b", "LANG": "C", "CURENCY": "DKK"}
    assert await doctor.examine(rig.settings | in_file | of_the_host | {"PORT": "80"}, in_file) == 1
    said = capsys.readouterr().out
    for meant in ("APPROVAL_ABOVE", "TIMEZONE", "DEFAULT_LANGUAGE", "CURRENCY"):
        assert f"Did you mean {meant}?" in said
    assert "4 to mend" in said and "EDITOR in .env is no setting" in said


async def test_a_command_that_does_not_start_its_message_is_answered_and_talk_is_not(linked):
    for typed in ("ok\n/sale @anna 23", "🧾 /sale @anna 2", "\\give 40012345 5", "//sale @anna 3", "`/sale @anna 4`"):
        await linked.sam.say(typed, "has to start its message")
    await linked.quiet()
    before = len(linked.group.seen)
    for talk in ("use /sale next time", "see example.com/sale 20 off", "milk /sugar 2"):
        linked.sam.send(talk)
    await linked.quiet()
    assert linked.group.seen[before:] == [] and linked.booked == []
    await linked.sam.say("⁄sale @anna 10", "✅")


async def test_an_edit_does_not_say_that_an_undone_sale_stands(linked):
    update = linked.sam.send("/sale @anna 9")
    await linked.sam.tap(await linked.sam.sees("✅"), "Undo", "✅ Reversal")
    linked.world.edit(update, "/sale @anna 8")
    assert "stands" not in (await linked.sam.sees("✏️")).text
