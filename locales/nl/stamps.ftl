unit-words =
    stamp: stempel, stempels; stempeltje, stempeltjes, zegel, zegels
    visit: bezoek, bezoeken; bezoekje, bezoekjes
    coffee: koffie, koffies
    drink: drankje, drankjes
    cup: kopje, kopjes
    km: km; kilometer, kilometers
    kg: kg; kilogram
    litre: l; liter, liters
stamp-filled = 🟤
stamp-empty = ⚪
stamp-reward = 🎁
stamps-full =
    { $count ->
        [one] 🎉 Je kaart is vol! Dat is genoeg voor <b>{ $title }</b>.
       *[other] 🎉 Je hebt { $count } volle kaarten! Elke kaart is goed voor <b>{ $title }</b>.
    }
stamps-enough = 🎉 Je hebt genoeg voor <b>{ $title }</b>.
stamps-to-go = Nog { $missing } voor <b>{ $title }</b>
stamps-to-the-next = Op je nieuwe kaart: nog { $missing } voor <b>{ $title }</b>
notice-stamps = 🛍 <b>{ $credits }</b>. Bedankt voor je bezoek!
counter-full = 🎉 <b>De kaart is vol:</b> <b>{ $title }</b> voor { $price }.
counter-tap = <b>Tik op het aantal.</b>
button-more = Meer…
app-money = Geld
app-whole = Hier tellen alleen hele getallen. Is dat een prijs?
count-expired = Dit is verlopen en er is niets geboekt. Stuur /sale opnieuw.
count-not-yours = Een collega helpt deze klant. Stuur zelf /sale.
count-not-money = Dat is een geldbedrag, en deze winkel telt geen geld. Typ het aantal, zoals 1.
count-not-credits = “{ $text }” is wat iemand krijgt, niet wat er gekocht is. Typ alleen het aantal, zoals 1, of gebruik /give.
count-units-unread = Leat heeft zijn eenheden nog niet doorgegeven, dus ik kan “{ $text }” niet lezen. Typ alleen het getal.
count-cancelled = Gesloten zonder verkoop. Wat een eigen bon heeft, blijft staan.
counter-unit-changed = Sinds deze scan telt de winkel iets anders, dus er is niets geboekt. Scan de kaart opnieuw.
full-card-taken = Deze knop is al gebruikt: zie bon { $ref }. Er is niets extra afgeboekt. Scan opnieuw voor nog een volle kaart.
question-price = Dat lijkt op een prijs, maar hier is een getal geen geldbedrag. Er is nog niets geboekt. Wat bedoelde je?
button-paper = 📇 Papieren kaart
paper-question = <b>Hoeveel stempels staan er op de papieren kaart?</b> Neem de kaart in of streep hem door.
paper-limit = Voor meer dan { $count } is een manager nodig.
paper-again = ⚠️ Voor deze klant is mogelijk al een papieren kaart overgezet.
paper-again-held = ⚠️ Voor deze klant is mogelijk al een papieren kaart overgezet. Voor nog een is een manager nodig.
paper-or-type = Tik op het aantal of typ het.
paper-still-open = Er is niets geboekt. Het volgende getal geldt voor de papieren kaart, tenzij je die vraag annuleert.
what-paper = Papieren kaart: { $credits }
notice-paper = 📇 <b>{ $credits }</b> van je papieren kaart.
held-paper-large = het is meer dan er op één kaart past
held-paper-again = dit is mogelijk niet de eerste papieren kaart van deze klant
cell-paper = papieren kaart
report-carried = 📇 Van papieren kaarten, apart geteld: <b>{ $credits }</b>
chart-visits = Bezoeken: { $amount }
unit-question =
    ❓ <b>Waarvoor sparen je klanten?</b>
    Je Leat-account kan iets anders dan geld tellen. Met een eenheid tikken medewerkers op +1, zoals bij een stempelkaart, en typen ze geen prijs. Een beheerder kiest en kan het in /setup wijzigen.
option-unit = Wat geteld wordt
about-unit = Wat een los getal telt. Bij alles behalve geld biedt een scan +1, +2 en +3 aan, en zien klanten een stempelkaart. Wat het oplevert, stel je in het dashboard van Leat in.
value-money = Geld
setup-derived = <i>{ $option }: { $count } keer je goedkoopste beloning ({ $title }, { $price }), tot je het zelf instelt.</i>
setup-derived-unread = <i>{ $option } volgt je goedkoopste beloning en blijft laag tot ik de beloningen van Leat heb gelezen.</i>
welcome-shop-in-units = Elk bezoek aan <b>{ $shop }</b> brengt een beloning dichterbij.
welcome-reward-in-units = 🎁 Spaar { $price } en krijg <b>{ $title }</b>.
poster-reward-in-units = Spaar { $price }: { $title }
poster-no-reward-in-units = Spaar bij elk bezoek
notice-sale-in-units = 🛍 <b>{ $credits }</b> voor { $amount }.
notice-refund-in-units = ↩️ <b>{ $credits }</b>: de winkel heeft { $amount } teruggenomen.
history-purchase-in-units = { $amount }
history-refund-in-units = Teruggenomen: { $amount } van { $purchase }
gift-waits-in-units = 🎉 <b>Ik tel { $amount } voor je</b> zodra je binnen bent. Je kunt dit ook <a href="{ $link }">op de website claimen</a>.
gift-counted-in-units = 🛍 Meegeteld: { $amount }.
gift-unpaid-in-units = ⚠️ Ik kon { $amount } niet voor je meetellen. { $why }
button-claim-amount-in-units = 🎉 { $amount } claimen
wallet-token-in-units = <a href="{ $link }">{ $amount }</a> · { $when }
token-for-you-in-units =
    🎉 <b>Een cadeau voor jou:</b> { $amount }.
    Tik op “Claimen” of <a href="{ $link }">claim het op de website</a>. Houd de link voor jezelf: hij werkt voor wie hem als eerste claimt.
token-to-show-in-units =
    🎟 Telt als { $amount } ({ $ref }). Wie de link als eerste claimt, krijgt het, eenmalig.
    { $link }
what-sale-in-units = Verkoop: { $amount }
what-refund-in-units = Terugbetaling op { $original }: { $amount }
counter-prompt-in-units = <b>Tik op het aantal</b> of typ het getal.
counter-no-command-in-units = Er staat een scan open, dus hier is geen commando nodig. Tik op het aantal of typ alleen het getal.
till-home-in-units =
    🧾 <b>Deze chat is je kassa.</b>
    Scan de kaart van een klant met je camera, of typ de code. Tik dan op +1.
    Of typ wie en hoeveel: <code>anna@example.com { $one }</code>
    /help toont alle commando’s.
till-address-in-units =
    Er is niets geboekt. Typ voor een verkoop het aantal achter het adres: <code>{ $email } 1</code>
    Gebruik /redeem voor de beloningen van een klant.
refund-only-the-amount-in-units = Stuur alleen hoeveel je terugneemt, zoals 1. Gebruik /refund om een reden te geven.
units-title-in-units = <b>Eenheden</b>: zet er een achter een getal. Zonder eenheid is 1 gelijk aan { $one }.
staff-sale-in-units = Bezoeken of stempels boeken; met alleen de klant krijg je knoppen
staff-token-in-units = Een link maken die als verkoop telt; zonder klant krijg je een QR-code
invite-after-in-units =
    { $count ->
        [one] Dat volgt na het eerste bezoek.
       *[other] Dat volgt na de eerste { $count } bezoeken.
    }
invited-prize-after-in-units =
    { $count ->
        [one] Een uitgenodigd lid krijgt <b>{ $prize }</b> na het eerste bezoek.
       *[other] Een uitgenodigd lid krijgt <b>{ $prize }</b> na { $count } bezoeken.
    }
usage-sale-in-units = /sale anna@example.com 1
usage-token-in-units = /token 1 anna@example.com
usage-quote-in-units = /quote 1
usage-refund-in-units = /refund K7M2QX 1
usage-give-in-units = /give anna@example.com 2 verjaardag
usage-take-in-units = /take anna@example.com 1 per ongeluk gegeven
report-sales-in-units = Bezoeken van leden
report-buyers-in-units = Leden die kwamen
report-without-amount-in-units = Bezoeken zonder geldbedrag, die geen omzet geven: { $count }
report-row-trade-in-units = ↳ Bezoeken: { $count } · Leden erbij: { $added }
digest-trade-in-units =
    Bezoeken van leden: <b>{ $sales }</b>
    Bezoekers: <b>{ $visitors }</b>
report-return-in-units = <b>Terug binnen 30 · 60 · 90 dagen na het eerste bezoek</b>
draft-audiences-in-units =
    <b>Voor wie is het?</b> Alleen wie ja zei tegen nieuws krijgt het.

    Nieuw: het eerste bezoek was in de laatste 30 dagen, of ze zijn net gekoppeld.
    Vaste klanten: kwamen op 3 of meer van de laatste 30 dagen.
    Weggebleven: kwamen eerder, maar niet in de laatste 30 dagen.
    Bijna een beloning: hebben minstens 80% van de prijs.
result-groups-in-units = Kwamen binnen 14 dagen: <b>{ $bought } van de { $count }</b> voor wie het was, en <b>{ $others } van de { $held }</b> achtergehouden.
result-alone-in-units = Kwamen binnen 14 dagen: <b>{ $bought } van de { $count }</b>.
result-so-far-in-units = Kwamen tot nu toe: <b>{ $bought } van de { $count }</b>.

staff-redeem-in-stamps = Stempels van een klant inwisselen voor een beloning
staff-give-in-stamps = Stempels geven, eventueel met een reden
staff-take-in-stamps = Stempels aftrekken, met een reden
staff-refund-in-stamps = De stempels voor een deel van een verkoop terugnemen
staff-report-in-stamps = Verkopen, leden en stempels van een dag, week, maand of jaar (managers)
credits-not-whole-in-stamps = Stempels zijn hele getallen.
credits-not-money-in-stamps = Dat leest als geld, niet als stempels. Gebruik /sale voor een aankoop. Is het een reden, begin die dan met een ander woord.
credits-ambiguous-in-stamps = “{ $text }” is niet eenduidig. Schrijf stempels zonder punt of komma, zoals { $whole }.
question-collected-in-stamps = Deze beloning is al meegegeven. Toch de stempels teruggeven?
question-digital-in-stamps = De klant heeft de code van deze beloning al gekregen en kan die hebben gebruikt. De stempels toch teruggeven?
question-paid-back-in-stamps = In de geschiedenis van Leat staat een latere transactie die lijkt op een terugboeking van deze beloning, dus de stempels zijn misschien teruggegeven. Toch meegeven?
about-approval-in-stamps = Een boeking van een medewerker met meer stempels dan dit wacht op een manager.
about-daily-in-stamps = De stempels die één medewerker per dag zonder manager kan toekennen.
report-unclear-in-stamps = Niet als verkoop geteld, omdat Leat de herkomst van de stempels niet noemt: { $count }
report-worth-in-stamps =
    Tegen kostprijs is dat ongeveer <b>{ $worth }</b>, als alles wordt besteed.
    <i>Methode: de kostprijs van elke beloning bij Leat, gedeeld door haar stempels, en daarvan het gemiddelde. Dat is { $hundred } per 100. Beloningen met een kostprijs: { $count } van { $most }.</i>
chart-credits-in-stamps = Stempels
sheet-pdf-is-private-in-stamps = De codes zijn wat waard, dus de pdf gaat alleen naar de privéchat van een manager.
