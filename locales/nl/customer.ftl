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
keyboard = 👇 Je kaart, beloningen en saldo heb je altijd met één tik bij de hand.
help-customer = Met mij heb je je spaaraccount altijd bij de hand. Gebruik de knoppen of deze commando’s:
cancelled = Geannuleerd.
unknown-command = Dat commando ken ik niet. Gebruik de knoppen hieronder of /help.
staff-only = Dat commando is voor het personeel. Gebruik de knoppen hieronder of /help.
only-text = Ik kan alleen tekst lezen en kan dit niet naar de winkel sturen. Gebruik de knoppen hieronder of /help.
not-understood = Dat begreep ik niet. Gebruik de knoppen hieronder of /help.
edit-ignored = ✏️ Ik doe niets met bewerkte berichten, dus er is niets veranderd. Stuur het als nieuw bericht.
slow-down = Dat ging me te snel, dus ik heb een paar berichten overgeslagen. Wacht even en probeer het opnieuw.
sandbox-banner = 🧪 <i>Testomgeving: alleen oefenpunten. Er wordt geen mail verstuurd; de code is { $code }.</i>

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
    Deze bot bewaart je Telegram-ID, gebruikersnaam en taal, de adressen die je koppelt en hoe je lid bent geworden. Hij houdt bij wat er via hem is geboekt, en je aankopen en beloningen van de laatste 13 maanden. Hij bewaart je antwoord over nieuws, en bij welke campagnes je hoorde.
    Het personeel ziet je saldo, je transacties en een deel van je adres. Je naam zien ze als ze je kaart scannen of als je ze schrijft.

    /mydata stuurt je een kopie. /unlink verbreekt de koppeling en kan je gegevens hier wissen.
privacy-names = In deze winkel kan het personeel je vinden op naam of telefoonnummer. Daarom bewaart de bot ook je naam en een onleesbare vorm van je nummer.
privacy-policy = <a href="{ $link }">Het privacybeleid van de winkel</a>
mydata = Dit is wat de bot over je bewaart. Je saldo en volledige geschiedenis bewaart de winkel bij Leat.
unlink-confirm =
    { $email } ontkoppelen? Je saldo blijft bij de winkel staan en je kunt altijd opnieuw koppelen.

    Kies je voor wissen, dan verdwijnen ook je Telegram-identiteit en e-mailadres uit de gegevens van deze bot; alleen de cijfers blijven bewaard.
unlink-not-linked = Hier is geen account gekoppeld.
unlinked = Je account is ontkoppeld.
erased = Je gegevens zijn gewist en hier is geen account gekoppeld. Stuur /start om opnieuw te beginnen.
erased-staff-record = Wat je als personeelslid hebt gedaan, blijft met je naam en Telegram-ID in de administratie van de winkel staan.
erase-later = Iets op je account wacht nog op bevestiging. Probeer het opnieuw zodra dat is afgerond.
keyboard-without-rewards = 👇 Je kaart en saldo zijn altijd één tik verwijderd.
help-write = Wil je de winkel schrijven? Typ hier je bericht. Een foto kan erbij.
language-unknown = Ik spreek geen ‘{ $name }’.
unlink-stale = Deze knop werkt niet meer: je hebt sindsdien een account gekoppeld. Er is niets gewijzigd. Stuur /unlink om te ontkoppelen of te wissen.
birthday-none = De winkel bewaart geen geboortedatums.
button-invite = 💌 Vriend uitnodigen
button-privacy = 🔒 Privacy
button-other-address = 🔗 Ander adres
