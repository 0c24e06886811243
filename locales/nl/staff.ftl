# Model-written translation of ../en/staff.ftl.

what-sale = Verkoop van { $amount }
what-give = Cadeau van { $credits }
what-take = Aftrek van { $credits }
what-refund = Terugbetaling van { $amount } op { $original }
what-reverse = Terugboeking van { $original }
what-redeem = Beloning: { $title }
what-unredeem = Terugboeking van { $original } ({ $title })
what-token = Cadeaulink voor { $amount }
what-claim = Claim van een cadeaulink voor { $amount }
what-collect = Meegeven: { $title }
what-voucher = Voucher: { $title }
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
status-failed = Er is niets geboekt. { $cause }
status-undone = Teruggeboekt met { $ref }.
status-vouched = Leat heeft dit niet bevestigd; volgens { $name } is het geboekt.
status-token-sent = Ongeveer { $credits } waard. De link gaat naar de privéchat van de klant, en blijft klaarstaan als die nog geen account heeft gekoppeld.
status-token-open = Ongeveer { $credits } waard. De link en de QR-code volgen.
token-to-show =
    🎟 Goed voor de punten van een aankoop van { $amount } ({ $ref }). Wie de link als eerste claimt, krijgt ze, eenmalig.
    { $link }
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
held-large = het is meer dan de limiet voor één bewerking
held-daily = het zou boven de daglimiet van deze medewerker uitkomen
held-foreign = het boekt een transactie van iemand anders terug
held-old = het boekt een oudere transactie terug
held-elsewhere = het boekt een transactie terug die niet van dit filiaal is, dus een manager van de hoofdgroep beslist
held-left = wie het vroeg, hoort daar niet meer bij het personeel
held-restored = het komt uit een back-up en is sindsdien misschien al geboekt, dus kijk het eerst na met /lookup
ended-waiting = Het is in de wachtrij verlopen, omdat Leat niet bereikbaar was. Probeer het opnieuw.
ended-unanswered = Het verzoek is zonder antwoord verlopen.
ended-withdrawn = Het verzoek is ingetrokken.
ended-declined = { $name } heeft het afgewezen.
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

counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Saldo: { $balance }
counter-no-balance = Leat is niet bereikbaar, dus het saldo is onbekend. Een verkoop komt in de wachtrij.
counter-shop = Je boekt op { $shop }
counter-prompt = <b>Typ het bedrag</b> van de verkoop, bijvoorbeeld 12,50.
counter-closed = Er staat geen scan open, dus er is niets geboekt. Scan eerst de kaart van de klant.
counter-ended = Deze scan is beëindigd; er is geen verkoop op geboekt.
counter-other-scan = Dat bedrag hoort bij een eerdere scan, dus er is niets geboekt. De open scan is { $customer }: typ het bedrag zonder te antwoorden, of scan de eerdere kaart opnieuw.
counter-still-open = Er is niets geboekt. Het volgende bedrag gaat naar { $customer }.
counter-no-command = Er staat een scan open, dus hier is geen commando nodig. Typ alleen het bedrag, zoals 12,50.
counter-desk-changed = Je boekt niet meer op de winkel van deze scan, dus er is niets geboekt. Scan de kaart opnieuw.
counter-restored = Ik ben na deze scan hersteld uit een back-up. Kijk met /lookup in de personeelsgroep of de verkoop er staat; zo niet, scan de kaart dan opnieuw.
card-expired = Die kaartcode is verlopen of vervangen. Vraag de klant op “Vernieuwen” te tikken.

lookup-title = 🧑 <b>{ $customer }</b> heeft <b>{ $balance }</b>
recent-title = 🧾 <b>Laatste transacties</b>
row-customer = { $customer }
row-undone = <i>teruggeboekt</i>
quote = { $amount } zou <b>{ $credits }</b> opleveren. Er is niets geboekt.
units-title = <b>Eenheden</b>: zet er een achter een getal. Zonder eenheid is het een geldbedrag.
units-row = <code>{ $name }</code> · { $label }
newunit-done = Eenheid <code>{ $name }</code> ({ $label }) toegevoegd. Stel er een spaarregel voor in via het Leat-dashboard.
newunit-unsure = Leat gaf geen antwoord. Kijk met /units of de eenheid is toegevoegd.
help-staff = <b>Commando’s voor het personeel.</b> Noem een klant met e-mailadres, kaartnummer, @gebruikersnaam of de code op de kaart (/card). Nog sneller: scan de kaart met de camera van je telefoon.
help-row = <code>{ $usage }</code> – { $does }
help-staff-end = Antwoord op een bon in plaats van de referentie te typen. De manager van een keten kan /bind sturen in een andere groep of een ander onderwerp om die aan een andere winkel te verbinden.
example = Voorbeeld: <code>{ $usage }</code>

id = Het ID van deze groep is <code>{ $id }</code>.
id-to-set = Het ID van deze groep is <code>{ $id }</code>. Wil je er de personeelsgroep van maken, zet STAFF_CHAT_ID dan op dat getal en herstart de bot.
bind-choose = Op welke winkel moeten commando’s hier boeken?
bind-search = Het zijn er { $count }. Stuur /bind met een deel van de naam om te zoeken.
bind-done = Commando’s hier boeken nu op <b>{ $shop }</b>. Iedereen in deze groep telt als personeel. Met /unbind stop je dat.
bind-main-group = De hoofdgroep boekt altijd op de winkel in LEAT_SHOP_UUID. Stuur /bind in een andere groep of in een onderwerp.
unbind-done = Deze chat is niet meer aan een eigen winkel verbonden.
unbind-nothing = Deze chat is niet aan een eigen winkel verbonden.
alert-key = 🚨 <b>Leat weigert de API-sleutel van de bot.</b> Misschien is die verlopen. Verkopen blijven maximaal een dag in de wachtrij en klanten kunnen hun saldo niet zien. De eigenaar moet in het Leat-dashboard een nieuwe sleutel maken en LEAT_API_KEY instellen.
alert-inactive = 🚨 <b>Volgens Leat is het account of het spaarprogramma niet actief.</b> Er kan niets worden geboekt totdat de eigenaar het aanzet in het Leat-dashboard.
alert-no-portal = 🚨 <b>Leat kan geen codes mailen</b>, dus klanten kunnen hun account niet koppelen. De eigenaar moet het Contacts Portal aanzetten in het Leat-dashboard.

report-title = 📊 <b>Rapport · { $period }</b>
report-totals =
    🟩 Toegekend: <b>{ $issued }</b>
    🟦 Besteed: <b>{ $spent }</b>
    🟥 Teruggeboekt, terugbetaald of afgetrokken: <b>{ $reversed }</b>
report-by-employee = <b>Per medewerker</b>
report-by-shop = <b>Per winkel</b>
report-row = { $name }: 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
report-customers = Klanten, in de chat
report-outside = Kassasysteem en portaal
report-tokens = <b>Gemaakte cadeaulinks</b> (tellen hierboven mee zodra ze zijn geclaimd)
report-token-row = { $name }: { $count } · ongeveer { $credits }
report-flags = <b>Even nakijken</b>
report-flag =
    { $count ->
        [one] 🚩 { $name } gaf { $customer } één keer punten ({ $credits })
       *[other] 🚩 { $name } gaf { $customer } { $count } keer punten ({ $credits })
    }
report-open = ⏳ Open bewerkingen: { $count } ({ $refs }). Zie /pending.
report-more-flags = … en nog { $count }. /export bevat ze allemaal.
digest-title = 🌅 <b>Dagoverzicht · { $day }</b>
digest-unchecked = ⚠️ De geschiedenis bij Leat is te lang om te lezen, dus deze dag is er niet mee vergeleken.
digest-agrees = ✅ Het logboek en de geschiedenis van Leat komen overeen. Vergeleken bewerkingen: { $count }.
digest-differences =
    { $count ->
        [one] ⚠️ Eén verschil tussen het logboek en de geschiedenis van Leat:
       *[other] ⚠️ { $count } verschillen tussen het logboek en de geschiedenis van Leat:
    }
digest-missing = <code>{ $ref }</code>: het logboek vermeldt { $ours }, maar dat ontbreekt in de geschiedenis van Leat.
digest-differs = <code>{ $ref }</code>: het logboek vermeldt { $ours }, maar Leat vermeldt { $theirs }.
digest-extra = <code>{ $ref }</code>: Leat heeft met deze referentie nog een transactie van { $theirs }, die niet in het logboek staat.
digest-unsettled = <code>{ $ref }</code>: het resultaat is nog onbekend. Zie /pending.
export-caption = Het controlelogboek van { $first } tot en met { $last }. Er staan e-mailadressen van klanten in: houd het privé.
export-sent = Ik heb de export in een privéchat naar { $name } gestuurd. Bewerkingen: { $count }.
export-start-first = Ik kan je nog geen bericht sturen. Open @{ $bot }, tik op “Starten” en stuur hier daarna opnieuw /export.

span-today = vandaag
span-week = week
span-month = maand
span-year = jaar
span-all = alles

column-time = Tijd
column-reference = Referentie
column-kind = Soort
column-state = Status
column-credits = Geboekte punten
column-amount = Bedrag
column-unit = Eenheid
column-customer = Klant
column-contact = Leat-contact
column-employee = Medewerker
column-employee-id = Telegram-ID
column-approver = Goedgekeurd door
column-reason = Reden
column-reward = Beloning
column-original = Origineel
column-shop = Winkel
column-transaction = Leat-transactie
column-problem = Probleem

cell-sale = verkoop
cell-give = cadeau
cell-take = aftrek
cell-refund = terugbetaling
cell-reverse = terugboeking
cell-redeem = beloning ingewisseld
cell-unredeem = beloning teruggeboekt
cell-token = cadeaulink
cell-claim = cadeaulink geclaimd
cell-collect = meegegeven
cell-voucher = voucher gebruikt
cell-queued = in de wachtrij
cell-asking = wacht op antwoord
cell-held = wacht op een manager
cell-sent = verstuurd
cell-unknown = onbekend
cell-done = geboekt
cell-refused = geweigerd
cell-cancelled = geannuleerd
cell-money = aankoopbedrag
