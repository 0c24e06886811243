import contextlib
from decimal import Decimal

import pytest
from babel.numbers import format_currency
from hypothesis import given
from hypothesis import strategies as st

from bot.leat.models import Unit
from bot.loyalty.contacts.customers import Who
from bot.loyalty.core import ALPHABET
from bot.loyalty.kinds import undo
from bot.loyalty.problems import Problem
from bot.present.parsing import addresses, amounts, arguments, reasons, text
from bot.present.parsing.measures import Measures

MOST = 100_000
MEASURES = Measures(
    "EUR", MOST, {name: Unit(name=name, label=label) for name, label in (("km", "Distance"), ("cup", "Cups"))}
)
ANNA = Who("email", "anna@example.com")
CARD = Who("card", "40012345")
MONEY = "purchase_amount"
cents = st.integers(1, MOST * 100).map(lambda count: Decimal(count) / 100)


def problem_of(parse, *given):
    with pytest.raises(Problem) as raised:
        parse(*given)
    return raised.value.key


@pytest.mark.parametrize(
    ("value", "spellings"),
    [
        (
            "12.5",
            ["12,50", "12.50", "12.5", "€ 12,50", "€12.50", "12.50 EUR", "eur 12,5", "12,50€", "12.50 euros", "+12.50"],
        ),
        ("12.5", ["١٢٫٥٠", "۱۲.۵۰", "१२.५०", "１２．５０", "\u200f12,50\u200e", "12,50\u00a0€", "012.50", "12.50."]),
        ("12.5", ["12€50", "12 euro 50", "12,50 euro's"]),
        ("12", ["12.00/-", "12,-", "12.-", "€ 12,–", "12,--", "12", "12,00"]),
        ("1234.56", ["1.234,56", "1,234.56", "1 234,56", "1\u202f234,56", "1'234.56", "1’234.56", "1234,56"]),
        ("1250", ["1.250,-", "1 250", "1,250.00", "1250"]),
        ("0.5", ["0,50", ".5", ",50", "0.500"]),
    ],
)
def test_amounts_as_people_type_them(value, spellings):
    assert {each: amounts.amount(each, "EUR", MOST) for each in spellings} == dict.fromkeys(spellings, Decimal(value))


@pytest.mark.parametrize(
    ("problem", "spellings"),
    [
        ("ambiguous", ["1.250", "1,250", "€ 12.500"]),
        ("not-positive", ["0", "0,00", "-5", "−5", "€ -5", "-€5", "5-"]),
        (
            "unreadable",
            [
                "NaN",
                "inf",
                "1e3",
                "1E3",
                "0x10",
                "1_000",
                "12 50",
                "2 €50",
                "12$50",
                "50¢",
                "1,2,3",
                "1.23,45",
                "12,50,-",
                "5k",
                "½",
                "2²",
                "(5)",
                "1" * 99,
            ],
        ),
        ("foreign", ["$5", "5 USD", "£ 5", "5 zł", "€5 GBP", "5 dollars"]),
        ("too-large", ["100000.01", "1.234.567", "9" * 30]),
        ("decimals", ["0.001", "1234.567", "12.3456"]),
        ("missing", ["", " \u200e"]),
    ],
)
def test_amounts_that_are_refused(problem, spellings):
    found = {each: problem_of(amounts.amount, each, "EUR", MOST) for each in spellings}
    assert found == dict.fromkeys(spellings, f"amount-{problem}")


def test_the_shops_own_currency_is_understood():
    assert (
        amounts.amount("$5", "CAD", MOST)
        == amounts.amount("5 zł", "PLN", MOST)
        == amounts.amount("¥5", "JPY", MOST)
        == 5
    )
    for typed, currency, value in (("KD 1.250", "KWD", "1.25"), ("1 500 FCFA", "XOF", 1500), ("US $12", "USD", 12)):
        assert amounts.amount(typed, currency, MOST) == Decimal(value)
    assert problem_of(amounts.amount, "€5", "USD", MOST) == "amount-foreign"
    assert problem_of(amounts.amount, "5.50", "JPY", MOST) == "amount-decimals"


@given(cents, st.sampled_from(["en", "nl", "de", "de_CH", "fr", "es", "ru"]))
def test_a_formatted_amount_reads_back_the_same(value, locale):
    written = format_currency(value, "EUR", locale=locale)
    assert arguments.sale(f"anna@example.com {written}", MEASURES) == (ANNA, value, MONEY)
    assert arguments.priced(f"{written} anna@example.com", MEASURES) == (ANNA, value, MONEY)


@pytest.mark.parametrize(
    "typed",
    [
        "/sale anna@example.com 12,50",
        "/SALE@Cafe_Bot  Anna@Example.com\u00a012,50",
        "\u200f/sale\n<anna@example.com>\r\n\u202a12.50\u202c ",
        "/sale 12,50 mailto:anna@example.com.",
        "/sale € 12,50 < anna@example.com >",
        "/sale anna@example.com, 12.50 EUR",
    ],
)
def test_commands_as_people_type_them(typed):
    command = text.command(typed)
    assert (command.name, *arguments.sale(command.arguments, MEASURES)) == ("sale", ANNA, Decimal("12.5"), MONEY)


def test_order_matters_only_where_it_has_to():
    assert arguments.sale("40012345 12", MEASURES) == arguments.sale("12.00 40012345", MEASURES) == (CARD, 12, MONEY)
    assert problem_of(arguments.sale, "12 40012345", MEASURES) == "amount-too-large"
    assert arguments.sale("3 Distance @Anna", MEASURES) == (Who("username", "anna"), 3, "km")
    assert arguments.sale("anna@example.com 2 cup", MEASURES) == (ANNA, 2, "cup")  # not Cuban pesos
    assert arguments.priced("10 km 40012345", MEASURES) == (CARD, 10, "km")
    assert arguments.priced("€ 10", MEASURES) == (None, 10, MONEY)
    assert arguments.priced("1 234,56", MEASURES) == (None, Decimal("1234.56"), MONEY)
    assert (
        problem_of(arguments.priced, "10 123", MEASURES)
        == problem_of(arguments.priced, "12 50", MEASURES)
        == "amount-or-card"
    )
    assert arguments.adjustment("50 anna@example.com for bob@example.com", MEASURES) == (
        ANNA,
        50,
        "for bob@example.com",
    )
    assert arguments.adjustment("40012345 50 for bob@example.com", MEASURES) == (CARD, 50, "for bob@example.com")
    for unclear in ("anna@example.com 1 000", "anna@example.com 5 100 days", "1 000 anna@example.com"):
        assert problem_of(arguments.adjustment, unclear, MEASURES) == "credits-or-reason"
    assert problem_of(arguments.adjustment, "anna@example.com 50 €", MEASURES) == "credits-not-money"
    assert problem_of(arguments.sale, "a@example.com b@example.com 5", MEASURES) == "who-several"


@pytest.mark.parametrize(
    ("problem", "tails"),
    [
        (
            "credits-in-digits",
            ["2 k", "2 K", "2 тыс", "2 тыс. баллов", "2 thousand", "3 mil", "5 hundred", "10 %", "2 and a half"],
        ),
        ("credits-in-digits", ["2 Dutzend", "2 к", "2 к за отзыв", "10 per cent", "2 points k", "5 each"]),
        ("credits-or-reason", ["10 (x2)", "50 points x2", "50 points + 20 birthday", "100 fifty"]),
        ("credits-ambiguous", ["1,000", "2.500"]),
        (
            "credits-not-money",
            ["12 EUR", "12 eur", "12 euros", "12 евро", "12€", "EUR 12", "12 $", "12 USD cake", "12EUR"],
        ),
        (
            "credits-or-reason",
            ["2 50", "12 .50", "2 x 50", "2 x50", "2 * 3", "5 + 5", "2 ½", "50 or 60", "1 000 thanks"],
        ),
        ("credits-not-units", ["3 km", "3 Cups"]),
        ("who-several", ["50 bob@example.com", "50 and @bob", "50 thanks @bob 30"]),
        ("amount-unreadable", ["2k", "fifty"]),
    ],
)
def test_what_carries_on_a_figure_is_never_a_reason(problem, tails):
    found = {each: problem_of(arguments.adjustment, f"anna@example.com {each}", MEASURES) for each in tails}
    assert found == dict.fromkeys(tails, problem)


@pytest.mark.parametrize(
    "reason",
    [
        "for 2 kids",
        "2nd visit",
        "won the quiz",
        "all good",
        "top customer",
        "- birthday",
        "#123 late",
        "cup broke",
        "за 2 кофе",
        "к дню рождения",
        "(2 cookies)",
        "twice",
        "points for a review",
        "grâce à @ben",
        "for the 12 EUR cake",
    ],
)
def test_a_reason_stays_a_reason(reason):
    assert arguments.adjustment(f"anna@example.com 50 {reason}", MEASURES) == (ANNA, 50, reason)


@pytest.mark.parametrize(
    ("parse", "typed", "problem"),
    [
        (arguments.adjustment, "6001 2345 6789 0123 50", "card-spaces"),
        (arguments.sale, "6001 234 567", "card-spaces"),
        (arguments.priced, "10 600 1234", "card-spaces"),
        (arguments.sale, "1 anna@example.com 250", "amount-several"),
        (arguments.sale, "anna@example.com 2 k", "amount-unreadable"),
        (arguments.sale, "anna@example.com 12 50", "amount-unreadable"),
        (arguments.sale, "anna@example.com 12.50 latte", "unit-unknown"),
        (arguments.sale, "jo. smith@example.com 12", "address-split"),
        (arguments.sale, "12 jo smith@example.com", "address-split"),
        (arguments.sale, "12 e. anna@example.com", "address-split"),
        (arguments.sale, "anna @example.com 12", "address-split"),
        (arguments.priced, "12 jo. smith@example.com", "address-split"),
        (arguments.adjustment, "jo. smith@example.com 50", "address-split"),
        (arguments.adjustment, "50 anna@example.co .uk", "address-split"),
        (lambda typed, _: arguments.only_who(typed), "jo. smith@example.com", "address-split"),
        (lambda typed, _: arguments.only_who(typed), "anna@example.com 50", "left-over"),
        (lambda typed, _: arguments.handover(typed), "K7M2QX R4N8ZP", "ref-several"),
        (lambda typed, _: arguments.handover(typed), "WELCOME1 anna@example.com please", "left-over"),
        (lambda typed, measures: arguments.refund(typed, measures, MONEY), "4 50", "amount-unreadable"),
        (lambda typed, measures: arguments.refund(typed, measures, MONEY), "50 %", "amount-unreadable"),
        (lambda typed, measures: arguments.refund(typed, measures, MONEY), "2 km", "refund-other-unit"),
        (lambda typed, measures: arguments.refund(typed, measures, "km"), "2 EUR", "refund-other-unit"),
    ],
)
def test_every_word_is_accounted_for(parse, typed, problem):
    assert problem_of(parse, typed, MEASURES) == problem


@pytest.mark.parametrize(
    "typed",
    [
        *("50 c", "50 cts", "50 eurocent", "50 центов", "50 p", "50 Rp.", "50 øre", "10 per cent", "50 процентов"),
        *("20 points", "10 yen", "2 à 3,50", "4 euro fifty", "4 komma 50", "4 con 50", "4 et demi", "4 с половиной"),
    ],
)
def test_a_refund_takes_no_part_of_its_amount_for_the_reason(typed):
    with pytest.raises(Problem):
        arguments.refund(typed, MEASURES, MONEY)


def test_a_reference_that_starts_like_a_currency_is_no_amount():
    assert list(reasons.amounts_in(["twin", "of", "E9GTSE", "for", "E9"], "EUR")) == ["E9"]


def test_a_name_stands_for_the_decimal_point_only_before_hundredths():
    assert problem_of(amounts.amount, "12 dinars 50", "KWD", MOST) == "amount-unreadable"


def test_a_price_is_not_taken_for_a_count_of_units():
    assert problem_of(arguments.refund, "4.50", MEASURES, "cup", Decimal(5)) == "refund-other-unit"
    assert arguments.refund("4.50 km", MEASURES, "km", Decimal(5)) == (Decimal("4.5"), "")
    assert arguments.refund("4.50", MEASURES, "km", Decimal("5.25")) == (Decimal("4.5"), "")


def test_a_refund_may_have_a_unit_and_a_reason():
    assert arguments.refund("4.50 EUR, cake returned", MEASURES, MONEY) == (Decimal("4.5"), "cake returned")
    assert arguments.refund("2 km detour", MEASURES, "km") == (2, "detour")
    assert arguments.refund("2", MEASURES, "km") == (2, "")


def test_look_alike_letters_are_read_as_latin():
    assert text.command("/sаlе anna@example.com 5").name == text.command("／ｓａｌｅ 5").name == "sale"
    assert arguments.sale("К7М2 QХ9А 5", MEASURES)[0] == Who("card", "K7M2QX9A")
    assert (text.reference("к7м2qх"), arguments.only_who("@аnnа").text, text.code("А7К2QX")) == (
        "K7M2QX",
        "anna",
        "A7K2QX",
    )
    assert [arguments.handover(code)[0] for code in ("WЕLСОМЕ1", "ВЕСНА10")] == ["WELCOME1", "ВЕСНА10"]


@pytest.mark.parametrize(
    "typed",
    [
        "jo. smith@example.com",
        "jo smith@example.com",
        "jo . smith@example.com",
        "jo_ s@example.com",
        "jo@example.co m",
        "jo@example.co uk",
        "jo@student.uva. nl",
        "jo@web.d e",
        "jan - jo@example.com",
    ],
)
def test_an_address_is_never_taken_from_a_part_of_what_was_typed(typed):
    assert problem_of(addresses.address, typed) == "address-split"


@pytest.mark.parametrize(
    "address",
    [
        "'t.hart@example.com",
        "o'brien@example.com",
        "a@xn--mnchen-3ya.de",
        "a@straße.de",
        "e\u0301@example.com",
        "a.mailto@example.com",
    ],
)
def test_an_address_keeps_its_spelling(address):
    assert addresses.address(address) == address


def test_a_slip_in_an_address_gets_a_suggestion():
    slips = {
        "nia@gmial.com": "nia@gmail.com",
        "а@example.com": "a@example.com",
        "a@hotmial.de": "a@hotmail.de",
        "a@example.con": "a@example.com",
    }
    assert {typed: addresses.suggestion(typed) for typed in slips} == slips
    for right in ("a@gmail.com", "a@mail.com", "a@ymail.com", "a@hotmail.co.uk", "иван@почта.рф", "jörg@gmx.de"):
        assert addresses.suggestion(right) is None


def test_addresses():
    for typed in (
        " ANNA@Example.COM ",
        "<anna@example.com>",
        "MAILTO:anna@example.com",
        "It is anna@example.com.",
        "Anna <anna@example.com>",
        "email - anna@example.com ok",
    ):
        assert addresses.address(typed) == "anna@example.com"
    for typed in ("anna", "anna@", "anna@example", "anna@example..com", "anna@example,com"):
        assert problem_of(addresses.address, typed) == "address-invalid"


@given(
    st.from_regex(r"[a-z][a-z0-9]{0,8}([+._][a-z0-9]{1,8})?@[a-z]{1,10}\.(com|nl)", fullmatch=True),
    st.sampled_from(["{}", " <{}> ", "mailto:{}", "{}."]),
)
def test_a_wrapped_address_reads_back_the_same(address, wrapping):
    assert addresses.address(wrapping.format(address.upper())) == address


@given(
    st.from_regex("[0-9]{6}", fullmatch=True),
    st.sampled_from(["", " ", "-", "\u00a0", " - "]),
    st.sampled_from(["{}", "Your code is {}.", "Hi anna77@example.com, use {} within 10 minutes. © 2026"]),
)
def test_a_pasted_code_reads_back_the_same(code, gap, sentence):
    assert text.code(sentence.format(code[:3] + gap + code[3:])) == code


def test_codes_of_other_shapes():
    assert [
        text.code(each) for each in ("٠١٢٣٤٥", "code: A7K2-QX", "AB12CD", "ABCDEF", "https://x.example/in?code=a1b2c3")
    ] == ["012345", "A7K2-QX", "AB12CD", "ABCDEF", "a1b2c3"]
    assert text.code("hello") is text.code("I got 2 mails") is None
    assert problem_of(text.code, "123456 or 654321") == "code-several"


@given(st.sampled_from(ALPHABET[8:]), st.sampled_from(ALPHABET[:8]), st.text(ALPHABET, min_size=4, max_size=4))
def test_a_reference_reads_back_the_same(letter, digit, rest):
    ref = letter + digit + rest
    assert text.reference(f"#{ref.lower()}.") == text.reference_in(f"Refund on K7M2QX\n{ref} · by Sam") == ref


near_misses = st.lists(
    st.sampled_from([*"0159.,-' €@<>/+e\n", "anna@example.com", "km", "٣", "EUR", "\ud800", "mailto:"])
).map("".join)


@pytest.mark.slow
@pytest.mark.parametrize(
    "parse",
    [
        text.command,
        addresses.address,
        text.code,
        text.reference,
        amounts.credits,
        arguments.handover,
        arguments.username,
        lambda typed: arguments.adjustment(typed, MEASURES),
        lambda typed: arguments.refund(text.clean(typed), MEASURES, MONEY),
        arguments.only_who,
        lambda typed: amounts.amount(typed, "EUR", MOST),
        lambda typed: arguments.sale(typed, MEASURES),
        lambda typed: arguments.priced(typed, MEASURES),
    ],
)
@given(typed=st.text() | near_misses)
def test_no_input_crashes_a_parser(parse, typed):
    with contextlib.suppress(Problem):
        assert "\\x00" not in repr(parse(typed))


def test_the_documented_refund():
    assert undo.share(80, Decimal("50.00"), Decimal("20.00"), 0) == 32


@given(st.integers(0, 10**6), st.lists(cents, min_size=1, max_size=30))
def test_refunds_that_add_up_to_the_sale_take_exactly_what_it_earned(earned, parts):
    sale = sum(parts)
    refunded = 0
    taken = 0
    for part in parts:
        refunded += part
        taken += undo.share(earned, sale, refunded, taken)
        assert abs(taken - earned * refunded / sale) <= Decimal("0.5")
    assert taken == earned
