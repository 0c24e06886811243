# Model-written translation of ../en/staff.ftl.

what-sale = Verkoop van { $amount }
what-give = Cadeau van { $credits }
what-take = Aftrek van { $credits }
what-refund = Terugbetaling van { $amount } op { $original }
what-reverse = Terugboeking van { $original }
what-redeem = Beloning: { $title }
what-spend = Beloning aan de kassa: { $title }
what-unredeem = Terugboeking van { $original } ({ $title })
what-token = Cadeaulink voor { $amount }
what-claim = Claim van een cadeaulink voor { $amount }
what-collect = Meegeven: { $title }
what-voucher = Voucher: { $title }
what-issue = Voucher bij een aankondiging: { $title }
what-with-credits = { $what }, { $credits }

receipt-head = { $icon } <b>{ $what }</b> · { $customer }
receipt-change = <b>{ $credits }</b>
receipt-change-balance = <b>{ $credits }</b> · nieuw saldo { $balance }
receipt-reason = Reden: { $reason }
receipt-by = door { $name }
receipt-approved = goedgekeurd door { $name }
receipt-late = ⚠️ <b>Laat geboekt.</b> Leat heeft iets geboekt dat op { $ref } lijkt, nadat een manager die bewerking had afgehandeld. Heeft de klant het nu dubbel of onterecht, boek deze dan terug.
the-customer = de klant
no-customer = geen klant genoemd
card-ending = kaart …{ $digits }
status-queued = In de wachtrij. Er is nog niets geboekt; het resultaat komt in dit bericht.
status-delayed = In de wachtrij: Leat is niet bereikbaar. Het wordt vanzelf geboekt zodra Leat terug is, dus stuur het niet opnieuw.
status-key = In de wachtrij: Leat weigert de sleutel van de bot, dus waarschuw de eigenaar. Het wordt geboekt zodra de sleutel is vernieuwd; stuur het niet opnieuw.
status-confirming = Ik wacht nog op bevestiging van Leat. Stuur het niet opnieuw; het resultaat komt in dit bericht.
status-unknown =
    Leat gaf geen antwoord en ik weet niet of dit is geboekt. { $similar ->
        [0] Ik zie bij Leat niets wat erop lijkt.
        [one] Eén transactie bij Leat lijkt erop.
       *[other] { $similar } transacties bij Leat lijken erop.
    } Ik blijf zoeken. Een manager kan het nakijken in het Leat-dashboard en beslissen.
status-restored = Dit komt uit een back-up en ik weet niet of het sindsdien is geboekt. Transacties bij Leat die erop lijken: { $similar }. Ik blijf zoeken. Een manager kan het nakijken in het Leat-dashboard en beslissen.
status-from-a-backup = Het stond open toen er een back-up werd gemaakt, dus het kan al eerder zijn uitgevoerd.
status-held = Wacht op goedkeuring van een manager ({ $credits }): { $reason }. Het verzoek verloopt op { $until }.
status-handover-held = Geef het nog niet mee. Het wacht op goedkeuring van een manager: { $reason }. Het verzoek verloopt op { $until }.
status-failed = Er is niets geboekt. { $cause }
status-undone = Teruggeboekt met { $ref }.
status-vouched = Leat heeft dit niet bevestigd; volgens { $name } is het geboekt.
status-token-sent = Ongeveer { $credits } waard. De link gaat naar de privéchat van de klant, en blijft klaarstaan als die nog geen account heeft gekoppeld.
status-token-open = Ongeveer { $credits } waard. De link en de QR-code volgen.
status-hand-over = Betaald. Geef het nu mee.
status-code-sent = Deze beloning is een code. De klant vindt hem na het koppelen in /wallet.
status-retype = Verkeerd bedrag? Beantwoord dit binnen { $minutes } min met het juiste.
status-retype-own = Verkeerd bedrag? Beantwoord dit met het juiste.
status-booked-as = Deze verkoop is intussen ingevoerd als { $ref }.
status-slip = ⚠️ Het adres lijkt een typfout voor { $meant }.
status-token-instead = Of stuur /token met het bedrag: de klant scant de QR-code en claimt hem aan tafel.
call-a-manager = 🔔 Er is een manager nodig: <b>{ $what }</b> · { $customer } ({ $ref }). Zie de bon hierboven of /pending.
token-to-show =
    🎟 Goed voor de punten van een aankoop van { $amount } ({ $ref }). Wie de link als eerste claimt, krijgt ze, eenmalig.
    { $link }
token-without-telegram = Geen Telegram? <a href="{ $link }">Claimen kan ook op de website.</a>
question-again = Dezelfde klant met hetzelfde bedrag kwam minder dan een minuut geleden al langs. Nog een keer boeken?
question-meanwhile = Terwijl dit wachtte, is hetzelfde bedrag opnieuw ingevoerd voor deze klant. Deze ook boeken?
question-mirror = In de geschiedenis van Leat staat een latere transactie die lijkt op een terugboeking van deze, gedaan buiten de bot. Toch doorgaan?
question-refund-mirror = In de geschiedenis van Leat staat een transactie van buiten de bot die lijkt op een terugboeking van een eerdere terugbetaling op deze verkoop. Die terugbetaling als ongedaan tellen en doorgaan?
question-collected = Deze beloning is al meegegeven. Toch de punten teruggeven?
question-digital = De klant heeft de code van deze beloning al gekregen en kan die hebben gebruikt. De punten toch teruggeven?
question-paid-back = In de geschiedenis van Leat staat een latere transactie die lijkt op een terugboeking van deze beloning, dus de punten zijn misschien teruggegeven. Toch meegeven?
question-unusual = Dat is veel meer dan de gebruikelijke verkoop van ongeveer { $usual } in deze winkel. Klopt het bedrag?
question-part = In de reden staat “{ $text }”, maar dit boekt de hele verkoop terug. Gebruik /refund voor een deel. Alles terugboeken?
question-amount = In de reden staat { $text }, en dat is niet het bedrag hierboven. Klopt het bedrag hierboven?
question-which = Je bericht noemt een andere klant of referentie dan de bon waarop je antwoordde. Doorgaan met wat hierboven staat?
question-address = Geen lid heeft dit adres, en het lijkt een tikfout voor { $text }. De link toch maken voor het getypte adres?
question-customer = Wacht op akkoord van de klant in de eigen chat. Geef het nog niet mee.
held-large = het is meer dan de limiet voor één bewerking
held-daily = het zou boven de daglimiet van deze medewerker uitkomen
held-foreign = het boekt een transactie van iemand anders terug
held-old = het boekt een oudere transactie terug
held-elsewhere = het boekt een transactie terug die niet van dit filiaal is, dus een manager van de hoofdgroep beslist
held-left = wie het vroeg, hoort daar niet meer bij het personeel
held-unlinked = de klant toonde geen kaartcode en is niet gekoppeld, dus ik kan het niet navragen
held-restored = het komt uit een back-up en is sindsdien misschien al geboekt, dus kijk het eerst na met /lookup
ended-waiting = Het is in de wachtrij verlopen, omdat Leat niet bereikbaar was. Probeer het opnieuw.
ended-with-its-announcement = Er is niet opnieuw om gevraagd, omdat de aankondiging nu niet naar deze klant gaat.
ended-unanswered = Het verzoek is zonder antwoord verlopen.
ended-withdrawn = Het verzoek is ingetrokken.
ended-declined = { $name } heeft het afgewezen.
ended-by-customer = De klant zei nee.
ended-dropped = Leat heeft het nooit bevestigd en { $name } heeft het laten vallen. Wordt het toch nog geboekt, dan laat ik het weten.
ended-but-landed = Het is toch geboekt, als { $ref }.
edit-stands = ✏️ Bewerken verandert niets. <b>{ $what }</b> voor { $customer } ({ $ref }) blijft zoals het eerst is verstuurd. Gebruik de knoppen op de bon om het te corrigeren en stuur daarna een nieuw bericht.

pending-title = ⏳ <b>Open bewerkingen: { $count }</b>
pending-none = Er staan geen bewerkingen open.
pending-decided = Genoteerd. De bon van { $ref } toont het resultaat.
pending-row =
    <code>{ $ref }</code> · <b>{ $what }</b> · { $customer }
    { $state } · { $age } oud
state-queued = In de wachtrij
state-asking = Wacht op ja of nee
state-held = Wacht op een manager
state-sent = Wordt verstuurd
state-unknown = Resultaat onbekend

my-redeemed = ✅ <b>{ $title }</b> is van jou, voor { $credits }.
my-collection-code = Laat deze code bij de kassa zien: <code>{ $code }</code>
my-digital-code = Je code: <code>{ $code }</code>
my-expiry = Haal je beloning af vóór { $when }.
my-claimed = 🎉 Geclaimd: <b>{ $credits }</b>
my-delayed =
    ⏳ <b>{ $what }</b>
    Dit staat in de wachtrij en er is nog niets geboekt. Ik blijf het proberen en werk dit bericht bij ({ $ref }).
my-confirming =
    ⏳ <b>{ $what }</b>
    Ik wacht nog op bevestiging. Je hoeft het niet opnieuw te proberen: ik werk dit bericht bij ({ $ref }).
my-with-staff =
    ⏳ <b>{ $what }</b>
    Ik kon dit niet bevestigen en heb het personeel gevraagd het na te kijken. Probeer het niet opnieuw: ik werk dit bericht bij ({ $ref }).
my-failed = ❌ <b>{ $what }</b>
my-undone = ↩️ <b>{ $what }</b> is door de winkel teruggeboekt.
consent-question = ❓ { $name } aan de kassa wil je <b>{ $title }</b> geven voor <b>{ $price }</b> van je saldo. Heb je daarom gevraagd?
my-no = Je zei nee.
consent-to-hand-over = ❓ { $name } aan de kassa wil <b>{ $title }</b> meegeven, waarvoor je al betaald hebt. Heb je daarom gevraagd?
consent-waits =
    ⏳ <b>{ $what }</b>
    Dit is in behandeling. Ik werk dit bericht bij.
consent-given = ✅ <b>{ $what }</b>
