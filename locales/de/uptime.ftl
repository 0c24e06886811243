pairing-how =
    Es gibt noch keine Teamgruppe. Soll es diese werden, sende hier <code>/start@{ $bot }</code>, gefolgt von einem Leerzeichen und dem Kopplungscode. Oder antworte auf diese Nachricht mit dem Kopplungslink.
    Wer den Bot installiert hat, hat beides: Der Bot gibt es beim Start aus, und <code>loyalty-bot doctor</code> ebenso.
pairing-wrong = ⚠️ Dieser Code stimmt nicht. Vielleicht ist er unvollständig, oder das Bot-Token oder der Leat-Schlüssel wurde seitdem geändert.
pairing-in-private = Die Kopplung geht nur in einer Gruppe. Füge mich deiner Teamgruppe hinzu und sende dort <code>/start@{ $bot }</code>, gefolgt von einem Leerzeichen und dem Kopplungscode.
pairing-taken = Der Bot hat schon eine Teamgruppe, daher bewirkt dieser Code nichts mehr. Für eine weitere Gruppe sendet ein Manager der Hauptgruppe dort <code>/bind@{ $bot }</code>.
pairing-move = Soll stattdessen diese Gruppe die Hauptgruppe sein, lass STAFF_CHAT_ID auf ihre ID setzen, <code>{ $id }</code>, und den Bot neu starten.
pairing-without-leat = Dies ist jetzt die Teamgruppe. Ich konnte deine Geschäfte nicht von Leat lesen, daher ist der Bot noch nicht bereit. Sende hier in ein paar Minuten <code>/start@{ $bot }</code>. Klappt auch das nicht, frag die Person, die den Bot installiert hat.
downtime = 🔌 <b>Der Bot war von { $since } bis { $until } außer Betrieb.</b> Jetzt läuft er wieder.
downtime-restored = 🔌 <b>Der Bot wurde aus einer Sicherung wiederhergestellt.</b> Zwischen { $since } und { $until } kann er außer Betrieb gewesen sein. Jetzt läuft er wieder.
downtime-lost = • Telegram bewahrt Nachrichten 24 Stunden auf; unbeantwortete von vor dem { $when } sind verloren. Gib solche Verkäufe neu ein.
downtime-missed =
    • Wartende Nachrichten werden jetzt beantwortet. Warte die Antwort auf einen Verkauf ab, bevor du ihn neu eingibst.
    • Getippte Schaltflächen können verloren und Anfragen für Prämien abgelaufen sein. Wiederhole, was ohne Antwort blieb.
    • Was eure Kasse bei Leat gebucht hat, ist nicht betroffen, aber Kunden erfahren es später.
    • Fehlende Tagesübersichten der letzten sieben Tage folgen. Eine Ankündigung geht verspätet raus oder wartet auf einen Manager, wenn ihr Tag vorbei ist.
