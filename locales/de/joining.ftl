welcome = 👋 <b>Willkommen, { $name }!</b>
welcome-shop = Jeder Einkauf bei <b>{ $shop }</b> bringt dich einer Prämie näher.
welcome-reward = 🎁 Zum Anfang: <b>{ $title }</b> für { $price }.
welcome-signs-up = Noch kein Mitglied? Damit meldest du dich auch gleich kostenlos an.
welcome-privacy = Was gespeichert wird: /privacy
gift-waits = 🎉 <b>Dein Einkauf über { $amount } zählt</b>, sobald du dabei bist. Du kannst ihn auch <a href="{ $link }">auf der Website einlösen</a>.
ask-address = Schick mir deine <b>E-Mail-Adresse</b>, dann maile ich dir einen Code zum Verknüpfen deines Kontos.
address-expected = Das ist keine E-Mail-Adresse.
not-linked = Verknüpfe zuerst dein Konto.
already-linked = Du bist mit { $email } verknüpft. Eine neue Verknüpfung ersetzt diese.
code-sent = 📬 Wenn { $email } Mitglied ist, ist ein Code unterwegs. <b>Gib ihn hier ein</b>, innerhalb von 10 Minuten.
code-or-join = Noch kein Mitglied? Tippe auf „Mitglied werden“, dann bekommst du auch einen Code.
code-unconfirmed = ⚠️ Das Treuesystem hat das nicht bestätigt. Wenn keine Mail kommt, versuch es in ein paar Minuten noch einmal.
joined = ✨ Nur noch ein Schritt: Ich habe einen Code für { $email } angefordert. <b>Gib ihn hier ein</b>, innerhalb von 10 Minuten, und du bist dabei.
code-sent-again = 📬 Ich habe einen neuen Code für { $email } angefordert ({ $when }). <b>Gib ihn hier ein</b>, innerhalb von 10 Minuten. Keine E-Mail? Schau im Spam-Ordner nach.
code-expected = Ich warte auf den Code, der an { $email } geschickt wurde. Gib ihn hier ein oder schick eine andere Adresse.
code-wrong =
    { $left ->
        [one] Der Code stimmt nicht. Du hast noch einen Versuch.
       *[other] Der Code stimmt nicht. Du hast noch { $left } Versuche.
    }
code-several = Ich sehe da mehr als eine Zahl. Bitte schick nur den Code.
code-not-a-link = Den Link kann ich nicht verwenden. Tippe den Code aus derselben E-Mail ein; er besteht aus ein paar Ziffern oder Buchstaben.
address-slip = ⚠️ Du hast { $email } eingegeben. Meintest du { $meant }?
address-letters = ⚠️ { $email } enthält Buchstaben eines anderen Alphabets, die nur lateinisch aussehen. Meintest du { $meant }, ganz in lateinischen Buchstaben?
join-anyway = Noch ist niemand angemeldet. Welche Adresse ist deine?
code-expired = Der Code ist abgelaufen. Tippe auf „Neuen Code senden“.
code-locked = Zu viele falsche Codes. Bitte versuch es in einer Stunde noch einmal.
code-too-many-sends = Es wurden zu viele Codes angefordert. Nimm den neuesten oder versuch es in einer Stunde noch einmal.
join-closed = Die Anmeldung über diesen Chat ist ausgeschaltet. Bitte frag an der Kasse nach.
join-refused = Ich konnte dich nicht anmelden. Bitte frag an der Kasse nach.
linked = ✅ Mit { $email } <b>verknüpft</b>.
link-replaced = ⚠️ Dein Treuekonto wurde gerade mit einem anderen Telegram-Konto verknüpft und ist deshalb hier nicht mehr verknüpft. Wenn du das nicht warst, ändere dein E-Mail-Passwort und hol dir das Konto mit /link zurück.
account-gone = Das Geschäft führt dieses Konto nicht mehr; vielleicht wurde es mit einem anderen zusammengelegt. Mit /link kannst du neu verknüpfen.
edit-while-linking = ✏️ Auf Bearbeitungen reagiere ich nicht: Ich warte noch auf den Code für { $email }. Sende die richtige Adresse oder den Code als neue Nachricht.
gift-kept =
    { $count ->
        [one] Ich hebe ihn { $count } Tag für dich auf.
       *[other] Ich hebe ihn { $count } Tage für dich auf.
    }
gift-counted = 🛍 Dein Einkauf über { $amount } zählt.
gift-unpaid = ⚠️ Deinen Einkauf über { $amount } konnte ich nicht anrechnen. { $why }
invited-waits =
    { $count ->
        [one] 🤝 <b>Du wurdest eingeladen.</b> Die Einladung zählt, wenn du innerhalb von { $count } Tag neu Mitglied wirst.
       *[other] 🤝 <b>Du wurdest eingeladen.</b> Die Einladung zählt, wenn du innerhalb von { $count } Tagen neu Mitglied wirst.
    }
invited-joined = 🤝 Ich habe dich mit deiner Einladung angemeldet.
invited-not-new = 🤝 Deine Einladung konnte ich nicht verwenden. Sie zählt nur, wenn jemand damit neu Mitglied wird.
invited-prize = Eingeladene Mitglieder bekommen: <b>{ $prize }</b>.
invited-prize-after =
    { $count ->
        [one] Eingeladene Mitglieder bekommen nach dem ersten Einkauf: <b>{ $prize }</b>.
       *[other] Eingeladene Mitglieder bekommen nach { $count } Einkäufen: <b>{ $prize }</b>.
    }
invited-paid = 🤝 Das sieht nach deinem Geschenk für die Anmeldung per Einladung aus.
address-confirm = Ist { $email } deine Adresse? Tippe darauf, dann maile ich dir einen Code zum Verknüpfen deines Kontos.
address-which = Welche Adresse ist deine? Tippe darauf, um dein Konto mit einem Code per E-Mail zu verknüpfen.
address-other = Eine andere Adresse schickst du am besten ohne weiteren Text.
address-or-shop = Soll ich deine Nachricht ans Geschäft senden? Wenn du stattdessen dein Konto verknüpfen möchtest, tippe auf deine eigene Adresse.
code-or-shop = Ist das eine Nachricht ans Geschäft? Ich kann sie weiterleiten.
relink-balance = ⚠️ Du bist mit { $email } verknüpft und hast dort <b>{ $balance }</b>.
relink-balance-unknown = ⚠️ Du bist mit { $email } verknüpft. Deinen Punktestand dort kann ich gerade nicht abrufen.
relink-stays = Wenn du stattdessen { $email } verknüpfst, <b>bleibt dieser Punktestand auf dem alten Konto</b>, ebenso deine Prämien und Gutscheine.
relink-ask-shop = Um alles unter einer neuen Adresse zu behalten, bitte das Geschäft, die Adresse deines Kontos zu ändern.
relink-left = { $email } ist hier nicht mehr verknüpft, und von dort wurde nichts übertragen. Mit /link kommst du zurück.
button-relink = Trotzdem { $email } verknüpfen
button-keep-account = Mein Konto behalten
