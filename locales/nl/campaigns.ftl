news-question =
    📣 <b>Wil je hier nieuws en aanbiedingen van de winkel?</b>
    Hooguit twee berichten per week, nooit ’s nachts. De winkel kiest ze op basis van je bezoeken en beloningen. Met /stop zet je ze altijd weer uit.
news-on = Nieuws en aanbiedingen staan aan: hooguit twee per week. /stop zet ze uit.
news-off = Je krijgt geen nieuws of aanbiedingen. Bonnen en saldomeldingen staan daar los van. Wijzigen kan met /news.
news-voucher = 🎟 <b>{ $title }</b> zit in je /wallet: <code>{ $code }</code>
remind-close = 🎁 Bijna: nog maar { $credits } tot <b>{ $title }</b>.
remind-expiring = ⏰ <b>{ $title }</b> wacht in je /wallet, tot { $when }.
remind-away = 👋 Het is even geleden, en we zien je graag weer. Je hebt <b>{ $credits }</b>; kijk bij /rewards.

invite-title =
    💌 <b>Nodig iemand uit</b> met je eigen link:
    { $link }
invite-yours = Jij krijgt: <b>{ $prize }</b>
invite-theirs = De ander krijgt: <b>{ $prize }</b>
invite-voucher = een voucher voor { $title }
invite-after =
    { $count ->
        [one] Dat volgt na de eerste aankoop.
       *[other] Dat volgt na de eerste { $count } aankopen.
    }
invite-limit = Hoogste aantal uitnodigingen dat meetelt: { $count }
invite-joined = Via jou lid geworden: <b>{ $count }</b> · beloond: <b>{ $completed }</b>
invite-share = Spaar ook bij { $shop }: elk bezoek brengt een beloning dichterbij.
invite-none = De winkel werkt op dit moment niet met uitnodigingen.
birthday-how = 🎂 Als je wilt, geef je de winkel je geboortedatum, zoals <code>/birthday 1990-05-24</code>. Die komt in je account bij Leat, en de winkel kan je op die dag iets sturen.
birthday-unreadable = Dat kan ik niet als geboortedatum lezen. Er moeten een bestaande dag, een maand en je volledige geboortejaar in staan.
birthday-confirm = Tik op je geboortedatum om die op te slaan. Daarna kan alleen de winkel hem wijzigen.
birthday-saved = 🎂 Opgeslagen: <b>{ $day }</b>
birthday-known = De winkel heeft je geboortedatum al. Vraag aan de kassa om die te wijzigen of te verwijderen.

announce-empty = Typ de aankondiging na het commando, of antwoord met /announce op een bericht of foto.
announce-own = Dat is een bericht van mij, en er kunnen klantgegevens in staan. Typ de aankondiging liever na het commando.
announce-unsupported = Een aankondiging kan tekst en één foto bevatten, maar geen video, bestand of sticker.
announce-too-long = Dat past niet in één bericht. Blijf binnen { $most } tekens en { $count } stukjes opmaak.
draft-head =
    📣 <b>Nog niet verstuurd:</b> { $title }
    Klanten zien het zoals hierboven, met een knop om zulke berichten te stoppen.
draft-audience = { $audience }: <b>{ $count }</b>
draft-close = Dat is het maximum: ik controleer elk saldo vlak voor het versturen.
draft-resting = Overgeslagen, want niemand krijgt meer dan één bericht per dag of twee per week: { $count }
draft-clash = ⚠️ Er gaat nog een aankondiging uit: { $when }, met minder dan een dag ertussen. Wie de eerste krijgt, wordt bij de tweede overgeslagen.
draft-nobody = Nog niemand heeft ja gezegd tegen nieuws. Ik vraag het elke gekoppelde klant één keer, na een aankoop.
draft-holds-back = ⚖️ Een willekeurige helft krijgt niets, zodat /campaigns kan zien wat het bericht deed.
draft-voucher = 🎟 Iedereen krijgt een eigen voucher: <b>{ $title }</b>
draft-tested = ✅ Er is een test naar de privéchat van { $name } gestuurd.
test-start-first = Ik kan je nog geen bericht sturen. Open @{ $bot }, tik op “Starten” en probeer het opnieuw.
draft-audiences =
    <b>Voor wie is het?</b> Alleen wie ja zei tegen nieuws krijgt het.

    Nieuw: de eerste aankoop was in de laatste 30 dagen, of ze zijn net gekoppeld.
    Vaste klanten: kochten op 3 of meer van de laatste 30 dagen.
    Weggebleven: kochten eerder, maar niet in de laatste 30 dagen.
    Bijna een beloning: hebben minstens 80% van de prijs.
audience-everyone = Iedereen die ja zei
audience-new = Nieuw
audience-regulars = Vaste klanten
audience-lapsed = Weggebleven
audience-close = Bijna een beloning
draft-when = <b>Wanneer moet het weg?</b> Van 21.00 tot 8.00 uur wordt niets verstuurd, volgens de tijdzone in /setup.
draft-promotions = <b>Welke voucher gaat erbij?</b> Dit zijn je promoties bij Leat.
draft-no-promotions = Ik zie geen promotie bij Leat. Maak er een in het dashboard van Leat; de vouchers kunnen dan mee met een aankondiging.
draft-expired = Dit concept is verlopen. /campaigns toont wat er is verstuurd; met /announce maak je een nieuw.
draft-time-passed = Het gekozen tijdstip is voorbij, en er is niets verstuurd. Kies eerst een nieuw tijdstip.
draft-reaches-nobody = Nu zou niemand het krijgen. Kies een andere doelgroep of een later tijdstip.

campaign-head = 📣 <b>{ $title }</b>
campaign-waits = 🕗 Het gaat weg op { $when }.
campaign-sending = ⏳ Bezig met versturen…
campaign-done = ✅ Klaar. /campaigns toont wat het opleverde.
campaign-paused = ⏸ <b>Gepauzeerd.</b> { $cause }
campaign-stopped = ⏹ { $cause }
paused-call = 🔔 Een aankondiging is vanzelf gepauzeerd. Een manager kan die hervatten of stoppen in /campaigns.
paused-by-objections = { $count } van de { $most } mensen zetten nieuws uit of hebben de bot geblokkeerd.
paused-by-telegram = Telegram weigert het bericht: { $text }
stopped-by = { $name } heeft het gestopt.
stopped-by-a-restore = Gestopt, omdat ik uit een back-up ben hersteld en niet weet wie het sindsdien heeft gekregen.
count-sent = Verstuurd: { $count }
count-waiting = nog te gaan: { $count }
count-held-back = achtergehouden: { $count }
count-skipped = overgeslagen: { $count }
count-no-voucher = niet verstuurd, omdat Leat geen voucher gaf: { $count }
count-unsure = misschien niet aangekomen: { $count }
count-opted-out = afgemeld of geblokkeerd: { $count }

campaigns-none = Er is nog niets verstuurd. /announce schrijft de klanten die daar ja op zeiden, en in /setup staan herinneringen.
campaigns-together = 📊 <b>Alle aankondigingen met een achtergehouden helft, samen</b>
result-groups = Kochten binnen 14 dagen: <b>{ $bought } van de { $count }</b> voor wie het was, en <b>{ $others } van de { $held }</b> achtergehouden.
result-alone = Kochten binnen 14 dagen: <b>{ $bought } van de { $count }</b>.
result-so-far = Kochten tot nu toe: <b>{ $bought } van de { $count }</b>.
result-no-comparison = Niemand is achtergehouden, dus ik weet niet hoeveel er toch al waren gekomen.
result-too-early = Nog te vroeg om iets te zeggen. Kijk opnieuw na { $when }.
result-too-few = <b>Te weinig om te zeggen</b> of het iets uitmaakte.
result-anything = In bezoeken kan het alles zijn van { $low } minder tot { $high } meer.
result-wider = Bij een totaal dat blijft groeien is een groter verschil nodig voordat ik het vertrouw.
result-more = 📈 Het leverde zeer waarschijnlijk <b>{ $low } tot { $high } extra bezoeken</b> op.
result-fewer = 📉 Het kostte zeer waarschijnlijk <b>{ $low } tot { $high } bezoeken</b>.

setup-reminders = 🔔 <b>Herinneringen</b> gaan vanzelf, naar klanten die ja zeiden tegen nieuws. Tik er een aan om die te wijzigen.
setup-trial = Bij “Aan” krijgt een willekeurige helft de eerste 90 dagen niets, zodat /campaigns kan zien of het werkt.
value-everyone = Aan, voor allen
option-close = Bijna een beloning
about-close = Vertelt een klant die 80% van de prijs van een beloning heeft, enkele dagen na een bezoek hoe weinig er nog ontbreekt.
option-expiring = Verloopt binnenkort
about-expiring = Vertelt een klant dat een beloning of voucher in de wallet binnen drie dagen verloopt.
option-away = Lang niet geweest
about-away = Schrijft één keer aan een klant die drie keer zo lang wegblijft als gewoonlijk, en minstens twee weken.
