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
code-unconfirmed = ⚠️ Het spaarsysteem heeft dat niet bevestigd. Komt er geen mail, probeer het dan over een paar minuten opnieuw.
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
gift-kept =
    { $count ->
        [one] Ik bewaar hem { $count } dag voor je.
       *[other] Ik bewaar hem { $count } dagen voor je.
    }
gift-counted = 🛍 Je aankoop van { $amount } telt mee.
gift-unpaid = ⚠️ Ik kon je aankoop van { $amount } niet meetellen. { $why }
invited-waits =
    { $count ->
        [one] 🤝 <b>Je bent uitgenodigd.</b> De uitnodiging telt als je binnen { $count } dag nieuw lid wordt.
       *[other] 🤝 <b>Je bent uitgenodigd.</b> De uitnodiging telt als je binnen { $count } dagen nieuw lid wordt.
    }
invited-joined = 🤝 Ik heb je aangemeld met je uitnodiging.
invited-not-new = 🤝 Ik kon je uitnodiging niet gebruiken. Die telt alleen als iemand er nieuw lid mee wordt.
invited-prize = Een uitgenodigd lid krijgt <b>{ $prize }</b>.
invited-prize-after =
    { $count ->
        [one] Een uitgenodigd lid krijgt <b>{ $prize }</b> na de eerste aankoop.
       *[other] Een uitgenodigd lid krijgt <b>{ $prize }</b> na { $count } aankopen.
    }
invited-paid = 🤝 Dit lijkt je cadeau voor het lid worden via een uitnodiging.
address-confirm = Is { $email } jouw adres? Tik erop, dan mail ik je een code om je account te koppelen.
address-which = Welk adres is van jou? Tik erop om je account te koppelen met een code per e-mail.
address-other = Een ander adres stuur je zonder verdere tekst.
address-or-shop = Zal ik je bericht naar de winkel sturen? Wil je juist je account koppelen, tik dan op je eigen adres.
code-or-shop = Is dat een bericht voor de winkel? Ik kan het doorsturen.
relink-balance = ⚠️ Je bent gekoppeld aan { $email } en hebt daar <b>{ $balance }</b>.
relink-balance-unknown = ⚠️ Je bent gekoppeld aan { $email }. Je saldo daar kan ik nu niet opvragen.
relink-stays = Als je in plaats daarvan { $email } koppelt, <b>blijft dat saldo achter</b> op het oude account, net als je beloningen en vouchers.
relink-ask-shop = Wil je alles houden onder een nieuw adres, vraag de winkel dan het adres van je account te wijzigen.
relink-left = { $email } is hier niet meer gekoppeld, en er is niets van overgezet. Met /link ga je terug.
button-relink = Toch { $email } koppelen
button-keep-account = Mijn account houden
