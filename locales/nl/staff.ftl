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
status-failed = Er is niets geboekt. { $cause }
status-undone = Teruggeboekt met { $ref }.
status-vouched = Leat heeft dit niet bevestigd; volgens { $name } is het geboekt.
status-token-sent = Ongeveer { $credits } waard. De link gaat naar de privéchat van de klant, en blijft klaarstaan als die nog geen account heeft gekoppeld.
status-token-open = Ongeveer { $credits } waard. De link en de QR-code volgen.
status-hand-over = Betaald. Geef het nu mee.
status-code-sent = Deze beloning is een code. De klant vindt hem na het koppelen in /wallet.
status-retype = Verkeerd bedrag? Beantwoord dit binnen { $minutes } min met het juiste.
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
enrol-done = ✅ { $customer } is nu lid. Het saldo is te zien bij @{ $bot }.
enrol-known = { $customer } is al lid. Het saldo is te zien bij @{ $bot }.
enrol-unsure = Leat antwoordde niet, dus ik weet niet of het lid is toegevoegd. Stuur het opnieuw; dat kan geen kwaad.
enrol-closed = Leden toevoegen staat uit. Een manager kan het aanzetten in /setup.

## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> schrijft:
    { $text }

    Beantwoord dit bericht, dan geef ik je antwoord door.
answer-sent = ✉️ Je antwoord is naar de klant gestuurd.
answer-only-text = Ik kan alleen tekst doorgeven, dus er is niets verstuurd.
answer-too-long = Dat is te lang om door te geven. Houd het binnen { $most } tekens.
answer-blocked = Je antwoord is niet aangekomen: de klant heeft de bot geblokkeerd of Telegram verlaten.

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
group-main = Aan de kassa
group-corrections = Correcties
group-lookups = Opzoeken
group-managers = Managers
group-rare = Meer
help-staff-end = Antwoord op een bon in plaats van de referentie te typen. De manager van een keten kan /bind sturen in een andere groep of een ander onderwerp om die aan een andere winkel te verbinden.
example = Voorbeeld: <code>{ $usage }</code>

id = Het ID van deze groep is <code>{ $id }</code>.
id-to-set = Er is nog geen personeelsgroep. Wil je deze gebruiken, open dan de link die de bot bij het starten toonde; <code>loyalty-bot doctor</code> toont hem ook. Of zet STAFF_CHAT_ID op het ID van deze groep, <code>{ $id }</code>, en herstart de bot.
live =
    🎉 <b>De bot is live</b> en boekt op <b>{ $shop }</b>. Iedereen in deze groep is personeel, en de beheerders zijn managers.

    1. Kijk de instellingen na met /setup. De tijdzone is { $timezone } en de valuta { $currency }.
    2. Print een /poster, zodat klanten lid kunnen worden.
    3. Laat elke medewerker @{ $bot } openen en op Start tikken. Die chat is hun kassa.
live-needs-rights = ⚠️ Maak mij beheerder van deze groep. Anders mis ik commando’s en weet ik niet wie personeel is.
live-which-shop = Dit is nu de personeelsgroep. Op welke winkel moet die boeken? Een beheerder kiest.
live-no-shops = Dit is nu de personeelsgroep, maar je Leat-account heeft geen winkel. Maak er een in het dashboard van Leat en stuur hier dan /start.
live-not-yet = Er is nog geen winkel gekozen, dus er is niets geboekt. Stuur /start in de personeelsgroep.
bind-choose = Op welke winkel moeten commando’s hier boeken?
bind-search = Het zijn er { $count }. Stuur /bind met een deel van de naam om te zoeken.
bind-done = Commando’s hier boeken nu op <b>{ $shop }</b>. Iedereen in deze groep telt als personeel. Met /unbind stop je dat.
bind-main-group = De hoofdgroep boekt op de winkel die ervoor is gekozen, of op LEAT_SHOP_UUID als dat is ingesteld. Stuur /bind in een andere groep of in een onderwerp.
unbind-done = Deze chat is niet meer aan een eigen winkel verbonden.
unbind-nothing = Deze chat is niet aan een eigen winkel verbonden.
poster-caption = Print hem op A5 of groter. /report telt wie er lid door wordt.
poster-languages = Dezelfde poster in een andere taal:
poster-closed = ⚠️ Lid worden staat uit, dus alleen leden hebben er iets aan. Zie /setup.
poster-name-too-long = Houd de naam van een poster binnen { $most } tekens.
poster-not-sent = Telegram nam de poster niet aan. Probeer het opnieuw, of stuur /poster in je eigen chat met mij.
alert-key = 🚨 <b>Leat weigert de API-sleutel van de bot.</b> Misschien is die verlopen. Verkopen blijven maximaal een dag in de wachtrij en klanten kunnen hun saldo niet zien. De eigenaar moet in het Leat-dashboard een nieuwe sleutel maken en LEAT_API_KEY instellen.
alert-inactive = 🚨 <b>Volgens Leat is het account of het spaarprogramma niet actief.</b> Er kan niets worden geboekt totdat de eigenaar het aanzet in het Leat-dashboard.
alert-no-portal = 🚨 <b>Leat kan geen codes mailen</b>, dus klanten kunnen hun account niet koppelen. De eigenaar moet het Contacts Portal aanzetten in het Leat-dashboard.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Winkelinstellingen</b>. Tik op wat je wilt wijzigen.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Tik op een waarde of typ er zelf een: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } wijzigde <b>{ $option }</b> van { $old } naar <b>{ $new }</b>.
setup-unknown = Die instelling bestaat niet. Kies uit: { $choices }.
setup-invalid = “{ $text }” past niet bij deze instelling, dus er is niets gewijzigd. /setup heeft knoppen met waarden die wel passen.
value-on = Aan
value-off = Uit
value-as-in-leat = het woord uit Leat
option-timezone = Tijdzone
about-timezone = Die bepaalt de tijden op bonnen en wanneer een dag begint voor rapporten en limieten.
option-currency = Valuta
about-currency = Bedragen worden erin gelezen en getoond, ook eerdere. Er wordt niets omgerekend.
option-language = Taal
about-language = Voor de personeelsgroepen, en voor klanten van wie ik de taal niet spreek.
option-word = Woord voor punten
about-word = Hoe ik punten noem, tegen klanten en personeel. De pagina’s en mails van Leat houden hun eigen woord.
option-joining = Lid worden
about-joining = Of klanten in de chat lid kunnen worden en personeel leden kan toevoegen.
option-receipts = Kassabonnen in de groep
about-receipts = Of de groep een stille kopie krijgt van wat personeel in de eigen chat boekt. Waar een manager voor nodig is, komt altijd, met geluid.
option-approval = Goedkeuring boven
about-approval = Een boeking van een medewerker met meer punten dan dit wacht op een manager.
option-daily = Daglimiet
about-daily = De punten die één medewerker per dag zonder manager kan toekennen.
option-undo = Minuten om terug te boeken
about-undo = Zo lang kan een medewerker een eigen transactie zonder manager terugboeken.
option-most = Hoogste bedrag
about-most = Een hogere verkoop wordt als typfout geweigerd, wie hem ook stuurt.

report-title = 📊 <b>Rapport · { $period }</b>
report-against = Tussen haakjes: { $period }.
report-so-far = Tot nu toe. Tussen haakjes: { $period }, tot hetzelfde moment.
report-beside = { $name }: <b>{ $now }</b> { $trend } ({ $before })
report-sales = Verkopen aan leden
report-turnover = Omzet
report-buyers = Leden die kochten
report-new = – nieuw
report-returning = – terugkerend
report-incomplete = ⚠️ De verkopen van de kassa ken ik pas vanaf { $when }, dus eerdere cijfers kunnen te laag zijn.
report-joins = <b>Lid geworden via</b>
source-chat = De chat
source-counter = De kassa
source-token = Een cadeaulink
source-friend = Een uitnodiging
source-poster = Een poster
source-named-poster = Poster “{ $name }”
report-rewards = <b>Populairste beloningen</b>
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
report-more-in-private = Een deel van dit rapport is alleen voor managers, en ik kan je nog niet schrijven. Open @{ $bot } en stuur daar /report.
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

## The report's chart. No markup.

chart-title = Rapport · { $period }
chart-turnover = Omzet: { $amount }
chart-credits = Punten
chart-issued = Toegekend
chart-spent = Besteed
chart-reversed = Teruggeboekt

span-today = vandaag
span-yesterday = gisteren
span-week = week
span-month = maand
span-year = jaar
span-all = alles
span-a-month = of de naam van een maand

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
cell-spend = beloning aan de kassa
cell-unredeem = beloning teruggeboekt
cell-token = cadeaulink
cell-claim = cadeaulink geclaimd
cell-collect = meegegeven
cell-voucher = voucher gebruikt
cell-issue = voucher uitgegeven
cell-queued = in de wachtrij
cell-asking = wacht op antwoord
cell-held = wacht op een manager
cell-sent = verstuurd
cell-unknown = onbekend
cell-done = geboekt
cell-refused = geweigerd
cell-cancelled = geannuleerd
cell-money = aankoopbedrag
