# Model-written translation of ../en/customer.ftl.

credits =
    { $count ->
        [one] { $shown } punt
       *[other] { $shown } punten
    }
credits-named =
    { $count ->
       *[other] { $shown } { $name }
    }
credit-words =
    punten: punt, punten
    spaarpunten: spaarpunt, spaarpunten
    bonen: boon, bonen
    sterren: ster, sterren
    stempels: stempel, stempels
    zegels: zegel, zegels
    munten: munt, munten
    hartjes: hartje, hartjes
untitled = Beloning

welcome = 👋 <b>Welkom, { $name }!</b>
welcome-shop = Elke aankoop bij <b>{ $shop }</b> brengt een beloning dichterbij.
welcome-reward = 🎁 Om te beginnen: <b>{ $title }</b>, voor { $price }.
welcome-signs-up = Nog geen lid? Dan meld je je daarmee meteen gratis aan.
welcome-privacy = Wat er wordt bewaard: /privacy
gift-waits = 🎉 <b>Je aankoop van { $amount } telt mee</b> zodra je binnen bent. Je kunt hem ook <a href="{ $link }">op de website claimen</a>.
ask-address = Stuur me je <b>e-mailadres</b>, dan mail ik je een code om je account te koppelen.
address-expected = Dat is geen e-mailadres.
not-linked = Koppel eerst je account.
already-linked = Je bent gekoppeld aan { $email }. Een nieuwe koppeling vervangt deze.
code-sent = 📬 Als { $email } lid is, is er een code onderweg. <b>Typ die hier</b> binnen 10 minuten.
code-or-join = Nog geen lid? Tik op “Lid worden”, dan krijg je ook een code.
joined = ✨ Nog één stap: ik heb een code aangevraagd voor { $email }. <b>Typ die hier</b> binnen 10 minuten, dan doe je mee.
code-sent-again = 📬 Ik heb een nieuwe code aangevraagd voor { $email } ({ $when }). <b>Typ die hier</b> binnen 10 minuten. Geen mail? Kijk in je spammap.
code-expected = Ik wacht op de code die naar { $email } is gemaild. Typ die hier of stuur een ander adres.
code-wrong =
    { $left ->
        [one] Die code klopt niet. Je hebt nog één poging.
       *[other] Die code klopt niet. Je hebt nog { $left } pogingen.
    }
code-several = Ik zie meer dan één getal. Stuur alleen de code.
code-not-a-link = Met de link kan ik niets. Typ de code uit dezelfde e-mail; die bestaat uit een paar cijfers of letters.
address-slip = ⚠️ Je typte { $email }. Bedoelde je { $meant }?
address-letters = ⚠️ In { $email } staan letters uit een ander alfabet die alleen Latijns lijken. Bedoelde je { $meant }, helemaal in Latijnse letters?
join-anyway = Er is nog niemand aangemeld. Welk adres is van jou?
code-expired = Die code is verlopen. Tik op “Nieuwe code sturen”.
code-locked = Te veel verkeerde codes. Probeer het over een uur opnieuw.
code-too-many-sends = Er zijn te veel codes aangevraagd. Gebruik de nieuwste of probeer het over een uur opnieuw.
join-closed = Lid worden via deze chat staat uit. Vraag ernaar bij de kassa.
join-refused = Ik kon je niet aanmelden. Vraag ernaar bij de kassa.
linked = ✅ <b>Gekoppeld</b> aan { $email }.
keyboard = 👇 Je kaart, beloningen en saldo heb je altijd met één tik bij de hand.
link-replaced = ⚠️ Je spaaraccount is zojuist aan een ander Telegram-account gekoppeld en is hier dus niet meer gekoppeld. Was jij dat niet? Wijzig dan het wachtwoord van je e-mail en haal je account terug met /link.
account-gone = De winkel heeft dit account niet meer; misschien is het met een ander samengevoegd. Koppel opnieuw met /link.
help-customer = Met mij heb je je spaaraccount altijd bij de hand. Gebruik de knoppen of deze commando’s:
cancelled = Geannuleerd.
unknown-command = Dat commando ken ik niet. Gebruik de knoppen hieronder of /help.
staff-only = Dat commando is voor het personeel. Gebruik de knoppen hieronder of /help.
only-text = Ik kan alleen tekst lezen. Gebruik de knoppen hieronder of /help.
not-understood = Dat begreep ik niet. Gebruik de knoppen hieronder of /help.
asked-the-shop = ✉️ Ik heb het doorgegeven, met je naam. Het antwoord van de winkel komt hier.
asked-too-often = Je hebt de winkel al meerdere berichten gestuurd. Wacht op antwoord of probeer het over een uur opnieuw.
shop-answers =
    💬 <b>De winkel antwoordt:</b>
    { $text }
edit-ignored = ✏️ Ik doe niets met bewerkte berichten, dus er is niets veranderd. Stuur het als nieuw bericht.
edit-while-linking = ✏️ Ik doe niets met bewerkte berichten: ik wacht nog op de code voor { $email }. Stuur het juiste adres of de juiste code als nieuw bericht.
slow-down = Dat ging me te snel, dus ik heb een paar berichten overgeslagen. Wacht even en probeer het opnieuw.
sandbox-banner = 🧪 <i>Testomgeving: alleen oefenpunten. Er wordt geen mail verstuurd; de code is { $code }.</i>

balance = 💰 Je hebt <b>{ $balance }</b>
balance-tier = ⭐ Niveau: { $tier }
balance-prepaid = 💶 Prepaidtegoed: { $amount }
balance-progress =
    { $bar }
    Nog { $missing } te gaan voor <b>{ $title }</b>
balance-affordable =
    { $count ->
        [one] 🎁 Je kunt nu één beloning inwisselen.
       *[other] 🎁 Je kunt nu kiezen uit { $count } beloningen.
    }
new-balance = Nieuw saldo: <b>{ $balance }</b>
history-title = 🧾 <b>Je geschiedenis</b> · pagina { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = aankoop van { $amount }
history-refund = Terugbetaling van { $amount } op een aankoop van { $purchase }
history-reversal = Teruggeboekt: { $what }
history-empty = Hier staat nog niets.
history-cut-short = Oudere transacties kan ik hier niet tonen.
card =
    💳 <b>Laat dit bij de kassa zien</b>
    Of lees je code voor: <code>{ $code }</code>
    De code is geldig tot { $until }. Met “Vernieuwen” krijg je weer { $minutes } min.
card-balance = 💰 Je hebt <b>{ $balance }</b>

rewards-title = 🎁 <b>Beloningen</b> · je hebt { $balance }
rewards-to-earn = 🎁 <b>Beloningen om voor te sparen</b>
rewards-none = Er zijn op dit moment geen beloningen.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · nog { $missing } te gaan
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · uitverkocht
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · niet voor jou beschikbaar
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = Nu inwisselen? Je houdt dan { $left } over.
reward-missing =
    { $bar }
    Nog { $missing } te gaan.
reward-sold-out = Deze beloning is voorlopig uitverkocht.
reward-barred = Deze beloning is nu niet voor jou beschikbaar. Misschien heb je haar al zo vaak ingewisseld als per klant mag.
reward-gone = Die beloning is niet meer beschikbaar. Zie /rewards.
reward-price-changed = De prijs van deze beloning is gewijzigd. Kies de beloning opnieuw via /rewards.
offer-expired = Deze bevestiging is verlopen en er is niets afgeschreven. Kies de beloning opnieuw via /rewards.
offer-forgotten = Deze bevestiging is verlopen. In /history zie je of je de beloning hebt ingewisseld; zo niet, kies haar dan opnieuw in /rewards.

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
consent-waits =
    ⏳ <b>{ $what }</b>
    Dit is in behandeling. Ik werk dit bericht bij.
consent-given = ✅ <b>{ $what }</b>

wallet-title = 👛 <b>Je wallet</b>
wallet-empty = Er is nu niets af te halen of te claimen.
wallet-rewards = <b>Af te halen</b>
wallet-vouchers = <b>Vouchers</b>
wallet-digital = <b>Digitale codes</b>
wallet-tokens = <b>Cadeaulinks</b> (elk één keer te claimen)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = tot { $when }
wallet-token = <a href="{ $link }">Punten voor een aankoop van { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Een cadeau voor jou</b>: de punten voor een aankoop van { $amount }.
    Tik op “Claimen” of <a href="{ $link }">claim het op de website</a>. Houd de link voor jezelf: wie hem als eerste claimt, krijgt de punten.
claim-on-portal = Heb je dit nog niet eerder geclaimd? <a href="{ $link }">Claim het dan op de website</a>.
token-not-yours = Dit cadeau hoort bij een account dat hier niet is gekoppeld.
token-own = Je hebt deze cadeaulink zelf gemaakt, dus je kunt hem niet claimen.
already-claimed = Je hebt dit al geclaimd ({ $when }).

notice-sale = 🛍 <b>{ $credits }</b> voor je aankoop van { $amount }.
notice-give = 🎉 <b>{ $credits }</b> van de winkel.
notice-take = ✏️ <b>{ $credits }</b>: de winkel heeft je saldo gecorrigeerd.
notice-refund = ↩️ <b>{ $credits }</b>, omdat { $amount } van een aankoop is terugbetaald.
notice-reverse = ↩️ <b>{ $credits }</b>: de winkel heeft een eerdere transactie teruggeboekt.
notice-unredeem = ↩️ <b>{ $credits }</b>: je beloning { $title } is geannuleerd.
notice-spend = 🎁 <b>{ $credits }</b> voor <b>{ $title }</b> aan de kassa. Geniet ervan!
notice-collect = 🎁 <b>{ $title }</b> is meegegeven. Geniet ervan!
notice-voucher = 🎟 Je voucher <b>{ $title }</b> is gebruikt.
activity = 🔔 <b>{ $credits }</b>
activity-at = 🔔 <b>{ $credits }</b> · { $about }
activity-many = 🔔 In totaal <b>{ $credits }</b>, uit { $count } transacties. Zie /history.
within-reach = 🎁 Je hebt nu genoeg gespaard voor <b>{ $title }</b>!

settings-title = ⚙️ <b>Instellingen</b>
settings-email = Gekoppeld aan { $email }
settings-notices = Meldingen staan aan: ik laat het je weten als je saldo verandert.
settings-muted = Meldingen staan uit. Je eigen bonnen en cadeaus krijg je nog wel.
language-choose = Welke taal zal ik gebruiken?
language-set = Ik schrijf voortaan in het Nederlands.
privacy =
    🔒 <b>Wat er wordt bewaard</b>
    De winkel bewaart je e-mailadres, saldo en geschiedenis bij Leat, het spaarsysteem.
    Deze bot bewaart je Telegram-ID, gebruikersnaam en taal, het adres dat je koppelt en hoe je lid bent geworden. Hij houdt bij wat er via hem is geboekt, en je aankopen en beloningen van de laatste 13 maanden. Hij bewaart je antwoord over nieuws, en bij welke campagnes je hoorde.
    Het personeel ziet je saldo, je transacties en een deel van je adres. Je naam zien ze als ze je kaart scannen of als je ze schrijft.

    /mydata stuurt je een kopie. /unlink verbreekt de koppeling en kan je gegevens hier wissen.
privacy-policy = <a href="{ $link }">Het privacybeleid van de winkel</a>
mydata = Dit is wat de bot over je bewaart. Je saldo en volledige geschiedenis bewaart de winkel bij Leat.
unlink-confirm =
    { $email } ontkoppelen? Je saldo blijft bij de winkel staan en je kunt altijd opnieuw koppelen.

    Kies je voor wissen, dan verdwijnen ook je Telegram-identiteit en e-mailadres uit de gegevens van deze bot; alleen de cijfers blijven bewaard.
unlink-not-linked = Hier is geen account gekoppeld.
unlinked = Je account is ontkoppeld.
erased = Je gegevens zijn gewist en hier is geen account gekoppeld. Stuur /start om opnieuw te beginnen.
erase-later = Iets op je account wacht nog op bevestiging. Probeer het opnieuw zodra dat is afgerond.

## The printed poster. No markup.

poster-headline = Elk bezoek brengt een beloning dichterbij
poster-reward = { $title } voor { $price }
poster-no-reward = Spaar bij elke aankoop
poster-scan = Scan en doe mee
poster-how = Het is gratis. Je hebt alleen Telegram en een e-mailadres nodig.
