"""Tests telling a customer's own words from an address or a mailed code."""

import pytest

from bot.present.parsing import addresses, codes
from tests.unit.test_parsing import problem_of

MIA = "mia@example.com"


@pytest.mark.parametrize(
    "typed", [MIA, f"mailto:{MIA}", f"< {MIA} >", f"{MIA} 🙂", "mia@example", "mia@example,com", "mia@"]
)
def test_an_address_alone(typed):
    assert addresses.is_alone(typed)


@pytest.mark.parametrize("typed", ["Are you open @ 8?", "open@8?", "@mia", "@", "2 coffees @3.50", "see you @ cafe.nl"])
def test_an_at_sign_is_no_address(typed):
    assert not addresses.is_alone(typed) and not addresses.among_words(typed)


@pytest.mark.parametrize(
    "sentence",
    [
        "Hello {}",
        "my address is {}",
        "Mia <{}>",
        "My new email is {}, can you update it?",
        "I changed to {}",
        "Meine neue E-Mail-Adresse lautet {}.",
        "Hola, mi correo es {}",
        "Bonjour, voici mon adresse : {}",
        "Ik heb een nieuw e-mailadres: {}",
        "Я сменила почту, теперь {}",
        "email:{}",
        "mailto:{}?subject=hi",
        "Buongiorno {}",
    ],
)
def test_an_address_that_is_given_as_ones_own(sentence):
    typed = sentence.format(MIA)
    assert not addresses.is_alone(typed) and addresses.among_words(typed) == [MIA] and addresses.is_given_as_own(typed)


@pytest.mark.parametrize(
    "sentence",
    [
        "Invoice to: {} please",
        "Please email the invoice to {}",
        "My points went to: {}, can you check?",
        "Send the receipt to my work email {}",
        "Invoice:{}",
        "Can you reach us at {} tomorrow",
        "Rechnung bitte an {}",
        "¿Podéis enviar la factura a {}?",
        "Facture à {} au plus vite",
        "Factuur naar {} net als vorige keer",
        "Счёт отправьте на {}",
    ],
)
def test_an_address_that_only_stands_in_a_sentence(sentence):
    typed = sentence.format(MIA)
    assert addresses.among_words(typed) == [MIA] and not addresses.is_given_as_own(typed)


def test_each_reading_of_an_address_is_listed():
    assert addresses.among_words(f"{MIA}, jo@example.org or {MIA}") == [MIA, "jo@example.org"]
    assert addresses.among_words("Jo. Smith@example.com") == ["smith@example.com", "jo.smith@example.com"]
    assert addresses.among_words("mia @ example.com") == addresses.among_words("mia@example. com") == [MIA]


@pytest.mark.parametrize(
    "typed",
    [
        "123456",
        "123 456",
        "12 34 56",
        "123.456",
        "123 - 456",
        "it's 123456, thanks",
        "Mein Code ist 123-456.",
        "Вот код: 123456",
        "Votre code de connexion est 123456. Ce n’était pas vous ? Ignorez ce message.",
        "Hi anna77@example.com, use 123456 within 10 minutes. © 2026",
        "https://x.example/in?code=123456",
        "código 12-34-56",
        "Your code is 123456. Log in to see your gifts and vouchers.",
    ],
)
def test_what_is_meant_as_a_code(typed):
    assert codes.mailed_code(typed) == "123456"


def test_a_code_may_have_any_shape():
    shapes = ["1111", "A7K2-QX", "ab12cd", "ABCDEF", "24051990"]
    assert [codes.mailed_code(each) for each in shapes] == shapes
    assert problem_of(codes.mailed_code, "123456 or 654321") == "code-several"


@pytest.mark.parametrize(
    "typed",
    [
        *("24.05.1990", "24-12-26", "1990-05-24", "24 05 1990", "24/12/2026", "24.12.", "24. 12. 2026", "24 May 1990"),
        *("12.50", "€1250", "18:00", "8.30 - 17.00", "1030am", "18h30", "06 1234 5678", "+31612345678", "#123456"),
        "Are you open on 24.12.2026?",
        "Is the code 123456 from you?",
        "My order 123456 never arrived",
        "My voucher code SUMMER24 does not work",
        "Habt ihr am 31.12.2026 von 1000 bis 1800 offen",
        "Я заходила 24 мая 2026",
        *("The code on my voucher is 123456", "Gutscheincode 123456", "kortingscode ZOMER24", "my postcode is 1012AB"),
        *("código de descuento 123456", "le code du bon est 123456", "код купона 123456", "20eur"),
        "I waited 20 min for order 123456",
        "HELLO",
        "DANKE",
    ],
)
def test_what_is_no_code(typed):
    assert codes.mailed_code(typed) is None and not codes.is_alone(typed)


def test_what_must_not_be_passed_on():
    assert codes.is_alone("123 456") and codes.is_alone("A7K2-QX") and not codes.is_alone("the code is 123456")
    assert codes.is_unmistakable("the code is 123456") and not codes.is_unmistakable("123456 or 654321")
    assert codes.has_sign_in_link("see https://cafe.example.com/home?token=eyJ")
    assert not codes.has_sign_in_link("Is https://cafe.example.com/menu still right?")
