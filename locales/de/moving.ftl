welcome-onetap =
    <b>Neu hier?</b> Tippe auf „Mitglied werden“, und deine Karte ist da. Das ist kostenlos.
    Schon Mitglied? Schick mir deine <b>E-Mail-Adresse</b>.
ask-address-or-join = Neu hier? Tippe auf „Mitglied werden“; dafür brauchst du keine Adresse.
poster-how-onetap = Kostenlos, mit einem Tipp in Telegram.
onetap-joined = ✅ <b>Du bist dabei.</b>
onetap-closed = Beitreten ohne Adresse ist ausgeschaltet. Sende /start, um zu sehen, was geht.
onetap-unsure = Das Treuesystem hat das nicht bestätigt. Tippe noch einmal auf „Mitglied werden“; du bekommst keine zweite Karte.
onetap-refused = Das Treuesystem hat die Anmeldung ohne Adresse abgelehnt. Schick mir deine E-Mail-Adresse oder frag an der Kasse.
onetap-too-often = Du bist in einer Stunde mehrmals beigetreten. Bitte versuch es später noch einmal.
onetap-has-address = Du bist schon einmal beigetreten, und dieses Konto hat jetzt eine E-Mail-Adresse.
invited-needs-address = Die Einladung zählt nur, wenn du mit einer E-Mail-Adresse beitrittst.
button-join-uninvited = Ohne Adresse und Einladung beitreten
settings-no-address = Deine Karte hat keine E-Mail-Adresse und hängt deshalb allein an diesem Telegram-Konto.
unlink-no-address =
    Karte trennen? <b>Sie hat keine E-Mail-Adresse, also bringt kein Code deinen Punktestand zurück.</b> Das kann nur „Mitglied werden“ in diesem Telegram-Konto, solange das Geschäft es anbietet.

    Löschen entfernt auch deine Telegram-Identität aus den Daten dieses Bots; nur die Zahlen bleiben.
erase-strands = ⚠️ <b>Wenn du löschst, verlierst du deine Karte ohne Adresse endgültig</b>, samt Prämien und Gutscheinen. Darauf sind <b>{ $balance }</b>.
erase-strands-unread = ⚠️ <b>Wenn du löschst, verlierst du deine Karte ohne Adresse endgültig</b>, samt Punktestand, Prämien und Gutscheinen.
erase-needs-leat = Deine Daten sind noch nicht gelöscht: Das Treuesystem hat nicht bestätigt, dass es deine Karte vergessen hat. Versuch es gleich noch einmal.
address-question = ✉️ Möchtest du deiner Karte eine E-Mail-Adresse hinzufügen? Dann behältst du deinen Punktestand, auch wenn du dieses Telegram-Konto verlierst. Ich frage nur dieses eine Mal; es geht auch in /settings.
button-add-address = ✉️ Adresse hinzufügen
button-not-now = Jetzt nicht
ask-address-to-add = Schick mir deine <b>E-Mail-Adresse</b>, dann sende ich dir einen Code, um sie deiner Karte hinzuzufügen.
code-sent-to-move = 📬 Ich habe einen Code für { $email } angefordert. <b>Gib ihn hier ein</b>, innerhalb von 10 Minuten.
address-is-final = Deine Karte und ein Konto mit dieser Adresse werden dann endgültig eins. Nimm also nur deine eigene Adresse.
address-proven = 👍 Das ist der richtige Code für { $email }.
relink-or-move = Um deinen Punktestand unter der neuen Adresse zu behalten, zieh damit um. Das muss ein Manager freigeben.
button-move-to = Mit allem zu { $email } umziehen
button-move = Mit allem umziehen
button-switch = Nur das Konto wechseln
button-withdraw-move = Anfrage zurückziehen
move-standing = { $email }: <b>{ $balance }</b>
move-or-switch =
    <b>Umziehen</b> macht aus beiden ein Konto, unter { $new }. Ein Manager muss das freigeben, und es ist endgültig.
    <b>Nur wechseln</b> verknüpft { $new } sofort und lässt deinen Punktestand bei { $old }.
move-choice-stale = Diese Auswahl ist abgelaufen oder schon getroffen. Mit /link fängst du neu an.
move-under-way = Ein Umzug dieses Kontos ist noch offen ({ $ref }). Bitte warte, bis seine Nachricht das Ergebnis zeigt.
move-finishing = Dein Konto zieht gerade zur neuen Adresse um. Bitte versuch es gleich noch einmal.
move-not-theirs = Das Konto ist nicht mehr mit der Person verknüpft, die den Umzug wollte.
move-address-changed = Das Konto mit der neuen Adresse hat sich seit der Eingabe des Codes geändert. Es braucht einen neuen Code.
what-address = Adresse hinzufügen
what-merge = Umzug zu einer neuen Adresse
cell-address = Adresse hinzugefügt
cell-merge = Konten zusammengeführt
state-with-leat = Leat arbeitet daran
my-move-open = ⏳ <b>Umzug zu { $email }</b>
my-move-held = Das wartet auf einen Manager, bis { $until }. Nutze deine Karte weiter; ich aktualisiere diese Nachricht ({ $ref }).
my-move-queued = Das Treuesystem muss das noch bestätigen. Nutze deine Karte weiter; ich aktualisiere diese Nachricht ({ $ref }).
my-move-accepted = Das Treuesystem arbeitet daran; das kann ein paar Minuten dauern. Nutze deine Karte weiter; ich aktualisiere diese Nachricht ({ $ref }).
my-move-with-staff = Das dauert länger als üblich, deshalb habe ich das Team gebeten nachzusehen. Nutze deine Karte weiter; ich aktualisiere diese Nachricht ({ $ref }).
my-move-done = ✅ <b>Dein Konto läuft jetzt über { $email }.</b>
move-no-address = keine Adresse
move-route = { $old } → { $new }
status-move-held = Der Kunde hat beide Adressen nachgewiesen und möchte die zwei Konten zusammenführen; zusammen sind es { $total }. <b>Das ist endgültig</b> und wartet deshalb auf die Freigabe eines Managers. Die Anfrage verfällt { $until }.
status-move-accepted = Leat hat es angenommen und braucht ein paar Minuten. Ihr könnt den Kunden wie gewohnt bedienen.
status-move-slow = Leat hat es angenommen, aber ich habe noch nicht gesehen, dass die zwei Konten eins sind. Ich suche weiter. Ein Manager kann im Leat-Dashboard nachsehen und entscheiden.
status-move-unknown = Ich weiß nicht, ob Leat die Anfrage bekommen hat, und habe nicht gesehen, dass die zwei Konten eins sind. Ich suche weiter. Ein Manager kann im Leat-Dashboard nachsehen und entscheiden.
move-after-all = Leat hat den Umzug doch noch ausgeführt. Siehe { $ref }.
receipt-late-final = ⚠️ <b>Verspätet angekommen.</b> Leat hat { $ref } ausgeführt, nachdem ein Manager darüber entschieden hatte.
move-checking = Ich prüfe, ob die Punktestände aufgehen.
move-adds-up = Die Punktestände gehen auf: <b>{ $balance }</b>.
move-differs = ⚠️ Die Punktestände gehen nicht auf. Nach dem Umzug erwartet: <b>{ $expected }</b>. Vorgefunden: <b>{ $found }</b>.
move-prepaid-differs = ⚠️ Guthaben: <b>{ $expected }</b> vor dem Umzug und <b>{ $found }</b> danach.
move-missing-vouchers = ⚠️ Nicht mitgekommene Gutscheine: { $count }
move-missing-cards = ⚠️ Nicht mitgekommene Plastikkarten: { $count }
move-missing-rewards = ⚠️ Nicht mitgekommene Prämien zum Abholen: { $count }
my-move-shop-told = Ich melde das auch einem Manager und habe selbst nichts gebucht.
move-nothing-booked = Ich habe nichts gebucht. Ein Manager kann im Leat-Dashboard nachsehen und es richtigstellen. Eine Stunde lang melde ich, falls der Rest von selbst ankommt.
move-arrived-late = ✅ Jetzt geht alles auf: <b>{ $balance }</b>.
move-undo-amends = Falls jemand es mit /give ausgeglichen hat, macht das rückgängig.
my-move-unchecked = ⚠️ Ich konnte nicht prüfen, ob die Punktestände aufgehen. Sieh bitte in /balance nach und sag dem Geschäft, falls etwas fehlt.
move-unchecked = ⚠️ Ich konnte nicht prüfen, ob die Punktestände aufgehen. Ein Manager kann im Leat-Dashboard nachsehen.
my-move-check-title = <b>Zu deinem Umzug zur neuen Adresse</b> ({ $ref })
move-check-title = 🔔 <b>Für einen Manager: Zwei Konten wurden zusammengeführt</b> · { $customer } ({ $ref })
move-check-contact = Kontakt bei Leat: <code>{ $contact }</code>
