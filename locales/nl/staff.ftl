enrol-done = ✅ { $customer } is nu lid. Het saldo is te zien bij @{ $bot }.
enrol-known = { $customer } is al lid. Het saldo is te zien bij @{ $bot }.
enrol-unsure = Leat antwoordde niet, dus ik weet niet of het lid is toegevoegd. Stuur het opnieuw; dat kan geen kwaad.
enrol-closed = Leden toevoegen staat uit. Een manager kan het aanzetten in /setup.
enrol-left-over = Ik kan “{ $text }” niet lezen als kaartnummer of naam, dus ik heb niets gedaan. Schrijf eerst het adres, dan de kaart, dan de naam.

lookup-title = 🧑 <b>{ $customer }</b> heeft <b>{ $balance }</b>
lookup-no-balance = 🧑 <b>{ $customer }</b> · het saldo kon ik nu niet ophalen
lookup-no-history = ⚠️ De geschiedenis kon ik nu niet ophalen. Probeer het zo opnieuw.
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
poster-left-out = ⚠️ “{ $text }” kon ik niet afdrukken, dus dat ontbreekt. Het lettertype heeft alleen Latijnse, Griekse en cyrillische letters.
poster-cut-short = ⚠️ “{ $text }” is te lang voor de poster en is daarom ingekort.
poster-unread = ⚠️ Het spaarsysteem gaf niet op alles antwoord, dus de naam, de kleuren of de beloning kunnen ontbreken of verouderd zijn. Controleer dat voor je print, of probeer het zo opnieuw.
poster-languages = Dezelfde poster in een andere taal:
poster-closed = ⚠️ Lid worden staat uit, dus alleen leden hebben er iets aan. Zie /setup.
poster-name-too-long = Houd de naam van een poster binnen { $most } tekens.
poster-not-sent = Telegram nam de poster niet aan. Probeer het opnieuw, of stuur /poster in je eigen chat met mij.
alert-key = 🚨 <b>Leat weigert de API-sleutel van de bot.</b> Misschien is die verlopen. Verkopen blijven maximaal een dag in de wachtrij en klanten kunnen hun saldo niet zien. Stuur dit door naar wie de bot heeft geïnstalleerd: die moet in het Leat-dashboard een nieuwe sleutel maken en LEAT_API_KEY instellen.
alert-inactive = 🚨 <b>Volgens Leat is het account of het spaarprogramma niet actief.</b> Er kan niets worden geboekt totdat de eigenaar het aanzet in het Leat-dashboard.
alert-no-portal = 🚨 <b>Leat kan geen codes mailen</b>, dus klanten kunnen hun account niet koppelen. De eigenaar moet het Contacts Portal aanzetten in het Leat-dashboard.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Winkelinstellingen</b>. Tik op wat je wilt wijzigen.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Tik op een waarde of typ er zelf een: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } wijzigde <b>{ $option }</b> van { $old } naar <b>{ $new }</b>.
setup-confirmed = ⚙️ { $name } heeft <b>{ $option }</b> bevestigd: het blijft <b>{ $new }</b>.
setup-unknown = Die instelling bestaat niet. Kies uit: { $choices }.
setup-invalid = “{ $text }” past niet bij deze instelling, dus er is niets gewijzigd. /setup heeft knoppen met waarden die wel passen.
setup-no-zone = Bij “{ $text }” ken ik geen tijdzone, dus er is niets gewijzigd. Probeer je land of de hoofdstad, of de knoppen in /setup.
setup-several = “{ $text }” kan meer dan één ding betekenen, dus er is niets gewijzigd. Tik op wat je bedoelt: { $choices }.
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
button-serving = 🪪 Iedereen helpen
setup-serving = 🪪 <b>Iedereen helpen.</b> Elk van deze helpt meer klanten, met enig risico. Tik erop om te wijzigen.
option-names = Zoeken op naam of telefoon
about-names = Personeel kan een lid vinden op naam of telefoonnummer. Het risico: ik bewaar dan de namen van je leden, elke medewerker kan ze opzoeken, en wie haast heeft kiest misschien een naamgenoot.
option-cards = Pasje is genoeg om uit te geven
about-cards = Wie een actief pasje laat zien, krijgt beloningen van dat saldo, zonder manager. Het risico: wie het pasje vindt of het nummer kent, kan het saldo uitgeven tot het pasje is geblokkeerd.
option-onetap = Lid worden zonder adres
about-onetap = Zolang ‘Lid worden’ aan staat, worden klanten met één tik lid, zonder e-mailadres. Het risico: je kunt ze niet mailen, met hun Telegram-account verliezen ze ook hun saldo, en elk lid telt mee voor je Leat-abonnement.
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
report-without-amount = Verkopen zonder bedrag, die niet meetellen voor de omzet: { $count }
report-unclear = Niet als verkoop geteld, omdat Leat de herkomst van de punten niet noemt: { $count }
report-without-member = Verkopen waarvan het lid niet bekend is: { $count }
report-buyers = Leden die kochten
report-new = – nieuw
report-returning = – terugkerend
report-unknown = – niet bekend
report-incomplete = ⚠️ De verkopen van de kassa ken ik pas vanaf { $when }, dus eerdere cijfers kunnen te laag zijn.
report-no-till = ⚠️ Ik heb de geschiedenis van Leat nog niet kunnen lezen, dus de verkopen van de kassa ontbreken.
report-behind = ⚠️ De kassa is bekend tot { $when }. Sindsdien kon ik Leat niet lezen, dus latere aankopen ontbreken.
report-reading = ⏳ Ik lees de leden en hun geschiedenis bij Leat nog, dus deze cijfers kunnen veranderen. Vooral kunnen er te veel als nieuw tellen.
report-corrected = ↩️ Correcties van eerdere dagen: <b>{ $credits }</b>
report-corrected-sales = ↩️ Correcties van eerdere dagen: <b>{ $credits }</b> en { $turnover } omzet
report-which-shop = Het rapport van welke winkel?
report-no-such-shop = “{ $text }” is geen winkel die ik ken. Na de periode kun je een van deze noemen: { $choices }.
report-several-shops = “{ $text }” past bij meer winkels: { $choices }. Typ meer van de naam of gebruik de knoppen onder een rapport.
report-shops-unread = Ik kan de namen van de winkels nu niet bij Leat lezen. Het rapport voor alle winkels werkt wel.
report-members =
    👥 <b>Leden nu, van alle winkels</b>
    In totaal: <b>{ $members }</b>
    Gekoppeld in Telegram: <b>{ $linked }</b>
    Akkoord met nieuws: <b>{ $agreed }</b>
report-return = <b>Terug binnen 30 · 60 · 90 dagen na de eerste aankoop</b>
report-return-row = { $month }, van { $count }: { $shares }
report-return-open = <i>* Tot nu toe: nog niet iedereen heeft zo lang gehad.</i>
report-listed = <i>De hele ledenlijst van Leat het laatst gelezen: { $when }. Sindsdien volg ik de transacties.</i>
report-no-list = ⚠️ Leat geeft me de ledenlijst niet, dus ik kan niet zeggen hoeveel het er zijn of wat ze hebben.
report-missed = ⚠️ Leden die Leat telt maar niet toonde, en die hier ontbreken: { $count }
report-outstanding = 💰 Nu uitstaand, bij alle winkels: <b>{ $credits }</b>
report-worth =
    Tegen kostprijs is dat ongeveer <b>{ $worth }</b>, als alles wordt besteed.
    <i>Methode: de kostprijs van elke beloning bij Leat, gedeeld door haar punten, en daarvan het gemiddelde. Dat is { $hundred } per 100. Beloningen met een kostprijs: { $count } van { $most }.</i>
report-no-worth = Wat dat waard is, is niet bekend, omdat geen beloning een kostprijs heeft. Die kun je in het dashboard van Leat invullen.
report-worth-unread = ⚠️ Ik kon de kostprijzen zojuist niet bij Leat lezen, dus ik kan niet zeggen wat dat waard is.
report-no-balance = ⚠️ Saldi die hier ontbreken, omdat ik ze nog moet lezen: { $count }
report-staff-title = 🏪 <b>Winkels en medewerkers · { $period }</b>
report-legend = 🟩 toegekend 🟦 besteed 🟥 teruggenomen
report-nothing = Ik weet van geen boeking in deze periode.
report-joined-elsewhere = Nieuwe leden die voor geen winkel of medewerker tellen, zoals via een poster: { $count }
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
report-row-trade = ↳ Verkopen: { $count } · <b>{ $turnover }</b> · Leden erbij: { $added }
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
digest-trade =
    Verkopen aan leden: <b>{ $sales }</b>
    Omzet: <b>{ $turnover }</b>
    Bezoekers: <b>{ $visitors }</b>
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
chart-left-out = ⚠️ Het lettertype van de grafiek kent “{ $text }” niet, dus dat staat er niet in.

span-today = vandaag
span-yesterday = gisteren
span-week = week
span-this-week = deze week
span-last-week = vorige week
span-month = maand
span-this-month = deze maand
span-last-month = vorige maand
span-year = jaar
span-this-year = dit jaar
span-last-year = vorig jaar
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
column-turnover = Omzet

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

## The printed poster. No markup.

poster-headline = Elk bezoek brengt een beloning dichterbij
poster-reward = { $title } voor { $price }
poster-no-reward = Spaar bij elke aankoop
poster-scan = Scan en doe mee
poster-how = Het is gratis. Je hebt alleen Telegram en een e-mailadres nodig.
