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
    Stempel: Stempel, Stempel
    Münzen: Münze, Münzen
    Meilen: Meile, Meilen
    Herzen: Herz, Herzen
untitled = Prämie
keyboard = 👇 Karte, Prämien und Punktestand sind immer nur einen Tipp entfernt.
help-customer = Mit mir hast du dein Treuekonto immer dabei. Nutze die Buttons oder diese Befehle:
cancelled = Abgebrochen.
unknown-command = Diesen Befehl kenne ich nicht. Nutze die Buttons unten oder /help.
staff-only = Dieser Befehl ist für das Team des Geschäfts. Nutze die Buttons unten oder /help.
only-text = Ich kann nur Text lesen und das nicht ans Geschäft senden. Nutze die Buttons unten oder /help.
not-understood = Das habe ich nicht verstanden. Nutze die Buttons unten oder /help.
edit-ignored = ✏️ Auf Bearbeitungen reagiere ich nicht, es hat sich also nichts geändert. Sende es als neue Nachricht.
slow-down = Das ging mir zu schnell, deshalb habe ich einige Nachrichten übersprungen. Bitte warte kurz und versuch es noch einmal.
sandbox-banner = 🧪 <i>Testumgebung: nur Spielpunkte. Es wird keine E-Mail verschickt; der Code lautet { $code }.</i>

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
    Dieser Bot speichert deine Telegram-ID, deinen Benutzernamen und deine Sprache, alle Adressen, die du verknüpft hast, und wie du Mitglied wurdest. Er hält fest, was über ihn gebucht wurde, sowie deine Einkäufe und Prämien der letzten 13 Monate. Er speichert deine Antwort zu Neuigkeiten und in welchen Kampagnen du warst.
    Das Team sieht deinen Punktestand, deine Transaktionen und einen Teil deiner Adresse. Deinen Namen sieht es, wenn es deine Karte scannt oder du ihm schreibst.

    /mydata schickt dir eine Kopie. /unlink löst die Verknüpfung und kann deine Daten hier löschen.
privacy-names = In diesem Geschäft kann das Team dich nach Name oder Telefonnummer finden. Deshalb speichert der Bot auch deinen Namen und eine unlesbare Form deiner Nummer.
privacy-policy = <a href="{ $link }">Die Datenschutzerklärung des Geschäfts</a>
mydata = Das speichert der Bot über dich. Deinen Punktestand und den vollständigen Verlauf speichert das Geschäft bei Leat.
unlink-confirm =
    Konto { $email } trennen? Dein Punktestand bleibt beim Geschäft erhalten, und du kannst das Konto jederzeit wieder verknüpfen.

    Beim Löschen werden außerdem deine Telegram-Identität und deine E-Mail-Adresse aus den Daten dieses Bots entfernt; nur die Zahlen bleiben.
unlink-not-linked = Hier ist kein Konto verknüpft.
unlinked = Dein Konto ist getrennt.
erased = Deine Daten sind gelöscht, und hier ist kein Konto verknüpft. Sende /start, um neu zu beginnen.
erased-staff-record = Was du im Team getan hast, bleibt mit deinem Namen und deiner Telegram-ID in den Aufzeichnungen des Geschäfts.
erase-later = Für etwas auf deinem Konto steht die Bestätigung noch aus. Bitte versuch es noch einmal, sobald das abgeschlossen ist.
keyboard-without-rewards = 👇 Deine Karte und dein Punktestand sind immer nur einen Tipp entfernt.
help-write = Um dem Geschäft zu schreiben, tippe hier deine Nachricht. Ein Foto kann dazu.
language-unknown = „{ $name }“ spreche ich nicht.
unlink-stale = Dieser Button funktioniert nicht mehr: Du hast seitdem ein Konto verknüpft. Nichts wurde geändert. Zum Trennen oder Löschen sende /unlink.
birthday-none = Das Geschäft speichert keine Geburtsdaten.
button-invite = 💌 Freunde einladen
button-privacy = 🔒 Datenschutz
button-other-address = 🔗 Andere Adresse
