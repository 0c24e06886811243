# Model-written translation of ../en/customer.ftl.

credits =
    { $count ->
        [one] { $shown } Punkt
       *[other] { $shown } Punkte
    }
credits-named =
    { $count ->
       *[other] { $shown } { $name }
    }
credit-words =
    Punkte: Punkt, Punkte
    Treuepunkte: Treuepunkt, Treuepunkte
    Bonuspunkte: Bonuspunkt, Bonuspunkte
    Bohnen: Bohne, Bohnen
    Sterne: Stern, Sterne
    Münzen: Münze, Münzen
    Meilen: Meile, Meilen
    Herzen: Herz, Herzen
untitled = Prämie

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
keyboard = 👇 Karte, Prämien und Punktestand sind immer nur einen Tipp entfernt.
link-replaced = ⚠️ Dein Treuekonto wurde gerade mit einem anderen Telegram-Konto verknüpft und ist deshalb hier nicht mehr verknüpft. Wenn du das nicht warst, ändere dein E-Mail-Passwort und hol dir das Konto mit /link zurück.
account-gone = Das Geschäft führt dieses Konto nicht mehr; vielleicht wurde es mit einem anderen zusammengelegt. Mit /link kannst du neu verknüpfen.
help-customer = Mit mir hast du dein Treuekonto immer dabei. Nutze die Buttons oder diese Befehle:
cancelled = Abgebrochen.
unknown-command = Diesen Befehl kenne ich nicht. Nutze die Buttons unten oder /help.
staff-only = Dieser Befehl ist für das Team des Geschäfts. Nutze die Buttons unten oder /help.
only-text = Ich kann nur Text lesen. Nutze die Buttons unten oder /help.
not-understood = Das habe ich nicht verstanden. Nutze die Buttons unten oder /help.
asked-the-shop = ✉️ Ich habe es mit deinem Namen weitergegeben. Die Antwort des Geschäfts kommt hierher.
asked-too-often = Du hast dem Geschäft schon mehrere Nachrichten geschickt. Warte auf eine Antwort oder versuch es in einer Stunde wieder.
shop-answers =
    💬 <b>Das Geschäft antwortet:</b>
    { $text }
edit-ignored = ✏️ Auf Bearbeitungen reagiere ich nicht, es hat sich also nichts geändert. Sende es als neue Nachricht.
edit-while-linking = ✏️ Auf Bearbeitungen reagiere ich nicht: Ich warte noch auf den Code für { $email }. Sende die richtige Adresse oder den Code als neue Nachricht.
slow-down = Das ging mir zu schnell, deshalb habe ich einige Nachrichten übersprungen. Bitte warte kurz und versuch es noch einmal.
sandbox-banner = 🧪 <i>Testumgebung: nur Spielpunkte. Es wird keine E-Mail verschickt; der Code lautet { $code }.</i>

balance = 💰 Du hast <b>{ $balance }</b>
balance-tier = ⭐ Stufe: { $tier }
balance-prepaid = 💶 Prepaid-Guthaben: { $amount }
balance-progress =
    { $bar }
    Noch { $missing } bis <b>{ $title }</b>
balance-affordable =
    { $count ->
        [one] 🎁 Du kannst jetzt eine Prämie einlösen.
       *[other] 🎁 Du kannst jetzt aus { $count } Prämien wählen.
    }
new-balance = Neuer Punktestand: <b>{ $balance }</b>
history-title = 🧾 <b>Dein Verlauf</b> · Seite { $page }
history-row = <b>{ $credits }</b> · { $about }
history-purchase = Einkauf über { $amount }
history-refund = Erstattung von { $amount } zu einem Einkauf über { $purchase }
history-reversal = Storniert: { $what }
history-empty = Hier gibt es noch nichts.
history-cut-short = Ältere Buchungen kann ich hier nicht anzeigen.
card =
    💳 <b>Zeig das an der Kasse vor</b>
    Oder lies deinen Code vor: <code>{ $code }</code>
    Er gilt bis { $until }. Mit „Aktualisieren“ bekommst du wieder { $minutes } Min.
card-balance = 💰 Du hast <b>{ $balance }</b>

rewards-title = 🎁 <b>Prämien</b> · du hast { $balance }
rewards-to-earn = 🎁 <b>Prämien, auf die du sparen kannst</b>
rewards-none = Zurzeit gibt es keine Prämien.
reward-row = ✅ <b>{ $title }</b> · { $price }
reward-row-locked = 🔒 <b>{ $title }</b> · { $price } · noch { $missing } nötig
reward-row-sold-out = ➖ <b>{ $title }</b> · { $price } · vergriffen
reward-row-barred = ➖ <b>{ $title }</b> · { $price } · für dich nicht verfügbar
reward-head = 🎁 <b>{ $title }</b> · { $price }
reward-description = <i>{ $text }</i>
reward-confirm = Jetzt einlösen? Danach hast du noch { $left }.
reward-missing =
    { $bar }
    Noch { $missing } nötig.
reward-sold-out = Diese Prämie ist zurzeit vergriffen.
reward-barred = Diese Prämie ist für dich gerade nicht verfügbar. Vielleicht hast du sie schon so oft eingelöst, wie pro Person erlaubt ist.
reward-gone = Diese Prämie gibt es nicht mehr. Siehe /rewards.
reward-price-changed = Der Preis dieser Prämie hat sich geändert. Wähle sie unter /rewards neu aus.
offer-expired = Diese Bestätigung ist abgelaufen, und es wurde nichts abgezogen. Wähle die Prämie unter /rewards neu aus.
offer-forgotten = Diese Bestätigung ist abgelaufen. /history zeigt, ob du die Prämie eingelöst hast; falls nicht, wähle sie in /rewards erneut.

my-redeemed = ✅ <b>{ $title }</b> gehört dir, für { $credits }.
my-collection-code = Zeig diesen Code an der Kasse vor: <code>{ $code }</code>
my-digital-code = Dein Code: <code>{ $code }</code>
my-expiry = Hol deine Prämie vor dem { $when } ab.
my-claimed = 🎉 Angenommen: <b>{ $credits }</b>
my-delayed =
    ⏳ <b>{ $what }</b>
    Das ist in der Warteschlange, gebucht wurde noch nichts. Ich versuche es weiter und aktualisiere diese Nachricht ({ $ref }).
my-confirming =
    ⏳ <b>{ $what }</b>
    Die Bestätigung steht noch aus. Du musst es nicht noch einmal versuchen: Ich aktualisiere diese Nachricht ({ $ref }).
my-with-staff =
    ⏳ <b>{ $what }</b>
    Ich konnte das nicht bestätigen und habe das Team gebeten, es zu prüfen. Bitte versuch es nicht noch einmal: Ich aktualisiere diese Nachricht ({ $ref }).
my-failed = ❌ <b>{ $what }</b>
my-undone = ↩️ <b>{ $what }</b> wurde vom Geschäft storniert.
consent-question = ❓ { $name } an der Kasse möchte dir <b>{ $title }</b> für <b>{ $price }</b> von deinem Konto geben. Hast du darum gebeten?
consent-waits =
    ⏳ <b>{ $what }</b>
    Das ist in Arbeit. Ich aktualisiere diese Nachricht.
consent-given = ✅ <b>{ $what }</b>

wallet-title = 👛 <b>Dein Wallet</b>
wallet-empty = Gerade gibt es nichts abzuholen oder anzunehmen.
wallet-rewards = <b>Zum Abholen</b>
wallet-vouchers = <b>Gutscheine</b>
wallet-digital = <b>Digitale Codes</b>
wallet-tokens = <b>Geschenklinks</b> (jeder gilt einmal)
wallet-item = { $title } · <code>{ $code }</code>
wallet-pickup = 🎁 <b>{ $title }</b>
wallet-until = bis { $when }
wallet-token = <a href="{ $link }">Punkte für einen Einkauf über { $amount }</a> · { $when }
token-for-you =
    🎉 <b>Ein Geschenk für dich</b>: die Punkte für einen Einkauf über { $amount }.
    Tippe auf „Annehmen“ oder <a href="{ $link }">nimm es auf der Website an</a>. Behalte den Link für dich: Wer ihn zuerst einlöst, bekommt die Punkte.
claim-on-portal = Falls du das Geschenk noch nicht angenommen hast, <a href="{ $link }">nimm es auf der Website an</a>.
token-not-yours = Dieses Geschenk gehört zu einem Konto, das hier nicht verknüpft ist.
token-own = Du hast diesen Geschenklink selbst erstellt und kannst ihn deshalb nicht annehmen.
already-claimed = Du hast das schon angenommen ({ $when }).

notice-sale = 🛍 <b>{ $credits }</b> für deinen Einkauf über { $amount }.
notice-give = 🎉 <b>{ $credits }</b> vom Geschäft.
notice-take = ✏️ <b>{ $credits }</b>: Das Geschäft hat deinen Punktestand korrigiert.
notice-refund = ↩️ <b>{ $credits }</b> wegen einer Erstattung von { $amount } für einen Einkauf.
notice-reverse = ↩️ <b>{ $credits }</b>: Das Geschäft hat eine frühere Buchung storniert.
notice-unredeem = ↩️ <b>{ $credits }</b>: Deine Prämie { $title } wurde storniert.
notice-spend = 🎁 <b>{ $credits }</b> für <b>{ $title }</b> an der Kasse. Viel Freude damit!
notice-collect = 🎁 <b>{ $title }</b> wurde übergeben. Viel Freude damit!
notice-voucher = 🎟 Dein Gutschein <b>{ $title }</b> wurde genutzt.
activity = 🔔 <b>{ $credits }</b>
activity-at = 🔔 <b>{ $credits }</b> · { $about }
activity-many = 🔔 Insgesamt <b>{ $credits }</b> aus { $count } Buchungen. Siehe /history.
within-reach = 🎁 Dein Punktestand reicht jetzt für <b>{ $title }</b>!

settings-title = ⚙️ <b>Einstellungen</b>
settings-email = Verknüpft mit { $email }
settings-notices = Mitteilungen sind an: Ich sage dir Bescheid, wenn sich dein Punktestand ändert.
settings-muted = Mitteilungen sind aus. Deine eigenen Belege und Geschenke bekommst du weiterhin.
language-choose = Welche Sprache soll ich verwenden?
language-set = Ich schreibe ab jetzt auf Deutsch.
privacy =
    🔒 <b>Was gespeichert wird</b>
    Das Geschäft speichert deine E-Mail-Adresse, deinen Punktestand und deinen Verlauf bei Leat, seinem Treuesystem.
    Dieser Bot speichert deine Telegram-ID, deinen Benutzernamen und deine Sprache, die verknüpfte Adresse und wie du Mitglied wurdest. Er hält fest, was über ihn gebucht wurde, sowie deine Einkäufe und Prämien der letzten 13 Monate. Er speichert deine Antwort zu Neuigkeiten und in welchen Kampagnen du warst.
    Das Team sieht deinen Punktestand, deine Transaktionen und einen Teil deiner Adresse. Deinen Namen sieht es, wenn es deine Karte scannt oder du ihm schreibst.

    /mydata schickt dir eine Kopie. /unlink löst die Verknüpfung und kann deine Daten hier löschen.
privacy-policy = <a href="{ $link }">Die Datenschutzerklärung des Geschäfts</a>
mydata = Das speichert der Bot über dich. Deinen Punktestand und den vollständigen Verlauf speichert das Geschäft bei Leat.
unlink-confirm =
    Konto { $email } trennen? Dein Punktestand bleibt beim Geschäft erhalten, und du kannst das Konto jederzeit wieder verknüpfen.

    Beim Löschen werden außerdem deine Telegram-Identität und deine E-Mail-Adresse aus den Daten dieses Bots entfernt; nur die Zahlen bleiben.
unlink-not-linked = Hier ist kein Konto verknüpft.
unlinked = Dein Konto ist getrennt.
erased = Deine Daten sind gelöscht, und hier ist kein Konto verknüpft. Sende /start, um neu zu beginnen.
erase-later = Für etwas auf deinem Konto steht die Bestätigung noch aus. Bitte versuch es noch einmal, sobald das abgeschlossen ist.

## The printed poster. No markup.

poster-headline = Jeder Besuch bringt dich einer Prämie näher
poster-reward = { $title } für { $price }
poster-no-reward = Sammle bei jedem Einkauf
poster-scan = Scannen und mitmachen
poster-how = Es ist kostenlos. Du brauchst nur Telegram und eine E-Mail-Adresse.
