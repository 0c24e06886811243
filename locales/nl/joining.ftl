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
link-replaced = ⚠️ Je spaaraccount is zojuist aan een ander Telegram-account gekoppeld en is hier dus niet meer gekoppeld. Was jij dat niet? Wijzig dan het wachtwoord van je e-mail en haal je account terug met /link.
account-gone = De winkel heeft dit account niet meer; misschien is het met een ander samengevoegd. Koppel opnieuw met /link.
edit-while-linking = ✏️ Ik doe niets met bewerkte berichten: ik wacht nog op de code voor { $email }. Stuur het juiste adres of de juiste code als nieuw bericht.
