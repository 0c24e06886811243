news-question =
    📣 <b>Wil je hier nieuws en aanbiedingen van de winkel?</b>
    Hooguit twee berichten per week, nooit ’s nachts. De winkel kiest ze op basis van je bezoeken en beloningen. Met /stop zet je ze altijd weer uit.
news-on = Nieuws en aanbiedingen staan aan: hooguit twee per week. /stop zet ze uit.
news-off = Je krijgt geen nieuws of aanbiedingen. Bonnen en saldomeldingen staan daar los van. Wijzigen kan met /news.
news-voucher = 🎟 <b>{ $title }</b> zit in je /wallet: <code>{ $code }</code>
remind-close = 🎁 Bijna: nog maar { $credits } tot <b>{ $title }</b>.
remind-expiring = ⏰ <b>{ $title }</b> wacht in je /wallet, tot { $when }.
remind-away = 👋 Het is even geleden, en we zien je graag weer. Je hebt <b>{ $credits }</b>; kijk bij /rewards.
remind-new = 👋 Leuk dat je ons hebt geprobeerd. We zien je graag weer. Je hebt <b>{ $credits }</b>; kijk bij /rewards.
remind-more = Nog meer dat bijna verloopt: { $count }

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
announce-elsewhere = Telegram gaf me de tekst van dat bericht niet door, omdat het in een andere chat staat. Stuur het hierheen door en beantwoord het met /announce.
announce-too-long = Dat past niet in één bericht. Blijf binnen { $most } tekens en { $count } stukjes opmaak.
draft-head =
    📣 <b>Nog niet verstuurd:</b> { $title }
    Klanten zien het zoals hierboven, met een knop om zulke berichten te stoppen.
draft-album = ⚠️ Een aankondiging heeft één foto, dus van het album gaat alleen deze mee.
draft-other-photo = ⚠️ Een aankondiging heeft één foto, dus de foto waarop je antwoordde gaat niet mee.
draft-quoted = ⚠️ Van een bericht in een andere chat geeft Telegram me alleen een citaat zonder links, en één foto. Mist er iets, stuur het bericht dan hierheen door en beantwoord dat.
draft-replaced = Jouw tekst komt in de plaats van de tekst waarop je antwoordde.
draft-no-buttons = ⚠️ De knoppen onder dat bericht gaan niet mee.
draft-plainer = ⚠️ Eigen emoji, links naar personen en de afdekking van een foto gaan in gewone vorm mee.
draft-audience = { $audience }: <b>{ $count }</b>
draft-reading = ⏳ Ik lees de bezoeken van de leden bij Leat nog, dus dit aantal kan onjuist zijn. Versturen kan zodra ik ze allemaal heb.
draft-close = Dat is het maximum: ik controleer elk saldo vlak voor het versturen.
draft-resting = Overgeslagen, want niemand krijgt meer dan één bericht per dag of twee per week: { $count }
draft-clash = ⚠️ Er gaat nog een aankondiging uit: { $when }. Die houdt haar lezers, en telt mee voor hun ene bericht per dag en twee per week.
draft-skews = ⚠️ Een aankondiging van de afgelopen week hield de helft achter. Deze bereikt misschien alleen die helft, wat het resultaat ervan zou vertekenen.
draft-restored = ⚠️ Ik ben op { $when } hersteld uit een back-up. Wie tussen die back-up en dat moment een bericht kreeg of nee zei, weet ik niet.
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
draft-reaches-others = ⚠️ Er is niets verstuurd: het bereikt er nu { $count } in plaats van { $most }. Stuur het naar hen, of kies een andere tijd.
draft-not-known = ⚠️ Er is niets verstuurd, omdat ik nog niet weet wie bij deze doelgroep hoort. Probeer het over een paar minuten opnieuw.
draft-changed = ⚠️ Er is niets verstuurd, omdat het concept net was gewijzigd. Controleer het en tik opnieuw op Versturen.

campaign-head = 📣 <b>{ $title }</b>
campaign-waits = 🕗 Het gaat weg op { $when }.
campaign-sending = ⏳ Bezig met versturen…
campaign-stuck = ⏳ Wacht. { $cause } Ik blijf het proberen.
campaign-done = ✅ Klaar. /campaigns toont wat het opleverde.
campaign-in-vain = ⚠️ Klaar, maar ik weet van niemand die het kreeg.
campaign-paused = ⏸ <b>Gepauzeerd.</b> { $cause }
campaign-stopped = ⏹ { $cause }
paused-call = 🔔 Een aankondiging is vanzelf gepauzeerd. Een manager kan die hervatten of stoppen in /campaigns.
in-vain-call = 🔔 Een aankondiging is afgelopen, en ik weet van niemand die haar kreeg.
paused-by-objections = { $count } van de { $most } mensen zetten nieuws uit of hebben de bot geblokkeerd.
paused-by-telegram = Telegram weigert het bericht: { $text }
paused-by-silence = Telegram bevestigde meerdere berichten op rij niet.
paused-by-leat = Leat gaf bij meerdere mensen op rij een fout.
paused-as-late = Het stond gepland voor { $when }, en kwam die dag niet weg. Hervat het alleen als het nog geldt.
resume-reaches-nobody = Het blijft gepauzeerd: iedereen die over is, zit boven de berichtenlimiet. Hervat het op een andere dag, of stop het.
stuck-on-leat = Leat gaf geen bruikbaar antwoord.
stuck-on-telegram = Telegram nam geen berichten aan.
stuck-on-visits = Ik heb nog niet alle bezoeken bij Leat gelezen en ken de doelgroep dus niet.
stuck-on-a-fault = Er ging bij mij iets mis; het staat in mijn logboek.
stopped-by = { $name } heeft het gestopt.
stopped-by-a-restore = Gestopt, omdat ik uit een back-up ben hersteld en niet weet wie het sindsdien heeft gekregen.
count-sent = Verstuurd: { $count }
count-waiting = nog te gaan: { $count }
count-held-back = achtergehouden: { $count }
count-skipped = overgeslagen: { $count }
count-no-voucher = niet verstuurd, omdat Leat geen voucher gaf: { $count }
count-unsure = misschien niet aangekomen: { $count }
count-opted-out = afgemeld of geblokkeerd: { $count }
count-vouchers = 🎟 Gemaakte vouchers: { $count }
count-vouchers-untold = daarvan zonder het bericht in een wallet: { $count }
count-vouchers-unanswered = bij Leat gevraagd zonder antwoord: { $count }
left-caps = • Boven één per dag of twee per week, met de geplande erbij: { $count }
left-no_news = • Zette nieuws vooraf uit: { $count }
left-unlinked = • Niet meer aan dat account gekoppeld: { $count }
left-gone = • Leat heeft hun account niet meer: { $count }
left-audience = • Bij het versturen niet in de doelgroep: { $count }
left-leat = • Leat bleef bij hen fouten geven: { $count }
left-telegram = • Telegram weigerde het bericht voor hen: { $count }
left-stopped = • Gestopt voor hun beurt: { $count }
left-dropped_out = • Na het voorbeeld uit de doelgroep gegaan: { $count }
left-blocked = Van wie de bot blokkeerde, nooit gekregen: { $count }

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
reminder-words = <b>Klanten lezen bijvoorbeeld:</b>
reminder-example = Gratis koffie
reach-today = Vandaag te bereiken
reach-tomorrow = Morgen te bereiken
reach-exact = { $day }: <b>{ $count }</b>
reach-about = { $day }: <b>ongeveer { $count }</b>, volgens een steekproef van { $left } uit { $most }.
reach-counting = { $day }: <b>{ $count } tot { $most }</b>. Ik vraag het nog na bij Leat; tik zo op Vernieuwen.
reach-failed = { $day }: <b>{ $count } tot { $most }</b>. Leat antwoordt niet voor iedereen, dus preciezer kan ik het niet zeggen.
reach-unknown = Ik kan nog niet zeggen hoeveel ze er zou bereiken, omdat ik nog niet alle bezoeken bij Leat heb gelezen. Tik straks op Vernieuwen.
reach-resting = Tot { $when } bereikt ze niemand, omdat ik uit een back-up ben hersteld.
value-everyone = Aan, voor allen
option-close = Bijna een beloning
about-close = Vertelt een klant die 80% van de prijs van een beloning heeft, enkele dagen na een bezoek hoe weinig er nog ontbreekt.
option-expiring = Verloopt binnenkort
about-expiring = Vertelt een klant dat een beloning of voucher in de wallet binnen drie dagen verloopt.
option-new = Nieuw en niet terug
about-new = Schrijft één keer aan een klant met minder dan vier bezoeken die al 30 dagen niet terug is geweest.
option-away = Lang niet geweest
about-away = Schrijft één keer aan een klant met vier of meer bezoeken die veel langer wegblijft dan gewoonlijk: na 30 tot 120 dagen, naar het eigen ritme.
