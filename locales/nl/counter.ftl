counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Saldo: { $balance }
counter-no-balance = Leat is niet bereikbaar, dus het saldo is onbekend. Een verkoop komt in de wachtrij.
counter-balance-to-come = Leat heeft nog niet geantwoord, dus het saldo is onbekend. Een verkoop komt in de wachtrij.
counter-rest-to-come = Leat heeft niet alle beloningen en vouchers gestuurd, dus hier kan iets ontbreken.
counter-shown-is-gone = ⚠️ Die code is niet bruikbaar: hij is al gebruikt, geannuleerd of nu niet geldig.
code-unknown = Geen kaart, beloning of voucher heeft deze code. Controleer hem, of gebruik het e-mailadres van de klant.
voucher-is-nobodys = Deze voucher is nog van niemand. Stuur in de chat /collect met de code en daarna het adres van de klant.
counter-shop = Je boekt op { $shop }
receipt-shop = 🏪 { $shop }
counter-prompt = <b>Typ het bedrag</b> van de verkoop, bijvoorbeeld 12,50.
counter-closed = Er staat geen scan open, dus er is niets geboekt. Scan eerst de kaart van de klant.
counter-ended = Deze scan is beëindigd; er is geen verkoop op geboekt.
counter-other-scan = Dat bedrag hoort bij een eerdere scan, dus er is niets geboekt. De open scan is { $customer }: typ het bedrag zonder te antwoorden, of scan de eerdere kaart opnieuw.
counter-still-open = Er is niets geboekt. Het volgende bedrag gaat naar { $customer }.
counter-scan-stays = De scan van { $customer } staat nog open.
counter-searching = ⏳ Leat heeft nog niet gezegd van wie deze code is. Wacht met het bedrag tot de klant verschijnt, of scan de kaart van de klant.
counter-still-searching = Leat heeft nog niet gezegd van wie die code is, dus er is niets geboekt. Typ het bedrag zodra de klant verschijnt. Gebeurt dat niet, scan dan de kaart of typ het adres en het bedrag.
scan-in-private = Er is niets geboekt. Scan codes in je privéchat met mij, niet in de groep.
counter-whose-amount = Er is niets geboekt, want je vorige bericht ging misschien over iemand anders. Is dit voor { $customer }, stuur het dan opnieuw.
counter-no-command = Er staat een scan open, dus hier is geen commando nodig. Typ alleen het bedrag, zoals 12,50.
counter-retype = ✏️ <b>Typ het juiste bedrag</b> voor { $customer } binnen { $minutes } min, of tik op Annuleren.
retype-no-longer = Er is niets geboekt: deze bon neemt nu geen bedrag aan, of niet in deze winkel. Gebruik /sale.
counter-desk-changed = Je boekt niet meer op de winkel van deze scan, dus er is niets geboekt. Scan de kaart opnieuw.
counter-restored = Ik ben na deze scan hersteld uit een back-up. Kijk met /lookup in de personeelsgroep of de verkoop er staat; zo niet, scan de kaart dan opnieuw.
card-expired = Die kaartcode is verlopen of vervangen. Vraag de klant op “Vernieuwen” te tikken.

## The till: an employee's own chat

till-home =
    🧾 <b>Deze chat is je kassa.</b>
    Scan de kaart van een klant met je camera, of typ de code.
    Of typ wie en hoeveel: <code>anna@example.com 12,50</code>
    /help toont alle commando’s.
till-not-understood = Dat begreep ik niet, dus er is niets geboekt.
till-address =
    Er is niets geboekt. Typ voor een verkoop het bedrag achter het adres: <code>{ $email } 12,50</code>
    Gebruik /redeem voor de beloningen van een klant.

## Spending a customer's credits, and adding a member

spend-choose = Welke beloning?
spend-nothing = Er is nog geen beloning binnen bereik.
spend-confirm =
    🎁 <b>{ $title }</b> voor <b>{ $price }</b>?
    { $customer } houdt { $left } over.
spend-needs-consent = Zonder de code van de kaart bevestigt de klant in de eigen chat. Is de klant niet gekoppeld, dan is een manager nodig.
spend-expired = Dit is verlopen en er is niets afgeschreven. Scan de kaart of stuur /redeem opnieuw.
spend-forgotten = Deze bevestiging werkt niet meer. /lookup toont of de beloning is geboekt.
spend-not-yours = Een collega helpt deze klant. Stuur zelf /redeem.
spend-out-of-reach = De klant kan deze beloning niet meer krijgen: het saldo is te laag of de beloning is op.

## Een deel van een verkoop terugbetalen

button-refund = 💸 Deel terugbetalen
button-refund-more = 💸 Meer terugbetalen
refund-nothing-left = { $ref } is helemaal terugbetaald, dus er valt niets meer terug te betalen.
refund-question =
    💸 <b>Terugbetaling op { $ref }</b> · { $customer }
    De verkoop was { $amount }. Nog terug te betalen: hoogstens <b>{ $rest }</b>.
refund-reply = { $name }, <b>beantwoord dit bericht</b> met het bedrag dat je hebt teruggegeven.
refund-not-a-reply = Er is niets geboekt. Als dat bedrag de terugbetaling is, stuur het dan <b>als antwoord</b> op mijn vraag daarover.
refund-type = <b>Typ het bedrag dat je hebt teruggegeven</b> binnen { $minutes } min, of tik op Annuleren.
refund-ends-scan = De scan die openstond is beëindigd. Scan die kaart opnieuw voor de verkoop.
refund-still-open = Er is niets geboekt. Het volgende bedrag is een terugbetaling op { $ref }; /cancel stopt dat.
refund-whose-amount = Ik weet niet of dat bedrag als terugbetaling bedoeld is. Zo ja, typ het dan opnieuw zonder te antwoorden.
refund-only-the-amount = Stuur alleen het bedrag dat je hebt teruggegeven, zoals 4,50. Gebruik /refund om een reden te geven.
refund-expired = De vraag over de terugbetaling is verlopen, dus er is niets geboekt. Tik opnieuw op de knop op de bon, of scan een kaart voor een verkoop.
refund-closed = Deze vraag is gesloten en neemt geen bedrag meer aan.

## The wrong person or the wrong place. These also appear as pop-ups.

no-longer-staff = Je hoort niet meer bij het personeel van deze winkel, dus er is niets geboekt. Alleen huidige leden van de personeelsgroep kunnen de kassa gebruiken.
sale-not-staff = Dat lijkt een verkoop, maar je hoort niet of niet meer bij het personeel, dus er is niets geboekt. Stuur alleen je adres om je eigen account te koppelen.
use-the-main-group = Je bent manager van de hoofdgroep, en dit is de groep van een filiaal. Doe dat in de hoofdgroep of in je privéchat met mij.
no-shop-here = Deze groep of dit onderwerp hoort niet bij een winkel, dus ik heb niets gedaan. Gebruik een personeelsgroep, of laat een manager van de hoofdgroep hier /bind sturen.
unknown-till-command = Ik heb geen commando /{ $name }, dus ik heb niets gedaan.
help-no-topic = Over “{ $text }” heb ik geen uitleg.
