# Model-written translation of ../en/staff.ftl.

what-sale = Verkauf über { $amount }
what-give = Geschenk: { $credits }
what-take = Abzug: { $credits }
what-refund = Erstattung von { $amount } zu { $original }
what-reverse = Stornierung von { $original }
what-redeem = Prämie: { $title }
what-spend = Prämie an der Kasse: { $title }
what-unredeem = Stornierung von { $original } ({ $title })
what-token = Geschenklink für { $amount }
what-claim = Annahme eines Geschenklinks für { $amount }
what-collect = Übergabe: { $title }
what-voucher = Gutschein: { $title }
what-issue = Gutschein zu einer Ankündigung: { $title }
what-with-credits = { $what }, { $credits }

receipt-head = { $icon } <b>{ $what }</b> · { $customer }
receipt-change = <b>{ $credits }</b>
receipt-change-balance = <b>{ $credits }</b> · neuer Punktestand: { $balance }
receipt-reason = Grund: { $reason }
receipt-by = von { $name }
receipt-approved = freigegeben von { $name }
receipt-late = ⚠️ <b>Verspätet gebucht.</b> Leat hat etwas gebucht, das wie { $ref } aussieht, nachdem ein Manager schon darüber entschieden hatte. Hat der Kunde es jetzt doppelt oder zu Unrecht, storniere diese Buchung.
the-customer = dem Kunden
no-customer = kein Kunde angegeben
card-ending = Karte …{ $digits }
status-queued = In der Warteschlange. Es wurde noch nichts gebucht; das Ergebnis erscheint in dieser Nachricht.
status-delayed = In der Warteschlange: Leat ist nicht erreichbar. Es wird von selbst gebucht, sobald Leat wieder da ist. Sende es also nicht noch einmal.
status-key = In der Warteschlange: Leat lehnt den Schlüssel des Bots ab, sag bitte der Geschäftsleitung Bescheid. Es wird gebucht, sobald der Schlüssel erneuert ist; sende es nicht noch einmal.
status-confirming = Die Bestätigung von Leat steht noch aus. Sende es nicht noch einmal; das Ergebnis erscheint in dieser Nachricht.
status-unknown =
    Leat hat nicht geantwortet, und ich weiß nicht, ob das gebucht wurde. { $similar ->
        [0] Ich sehe bei Leat nichts Ähnliches.
        [one] Eine Buchung bei Leat sieht danach aus.
       *[other] { $similar } Buchungen bei Leat sehen danach aus.
    } Ich suche weiter. Ein Manager kann im Leat-Dashboard nachsehen und entscheiden.
status-restored = Der Vorgang stammt aus einem Backup, und ich weiß nicht, ob er inzwischen gebucht wurde. Ähnliche Buchungen bei Leat: { $similar }. Ich suche weiter. Ein Manager kann im Leat-Dashboard nachsehen und entscheiden.
status-from-a-backup = Der Vorgang war offen, als ein Backup erstellt wurde, und kann daher schon früher ausgeführt worden sein.
status-held = Wartet auf Freigabe durch einen Manager ({ $credits }): { $reason }. Die Anfrage läuft am { $until } ab.
status-handover-held = Noch nicht übergeben. Es wartet auf Freigabe durch einen Manager: { $reason }. Die Anfrage läuft am { $until } ab.
status-failed = Es wurde nichts gebucht. { $cause }
status-undone = Storniert durch { $ref }.
status-vouched = Leat hat das nicht bestätigt; laut { $name } wurde es gebucht.
status-token-sent = Wert: etwa { $credits }. Der Link geht in den privaten Chat des Kunden und wartet, falls dessen Konto noch nicht verknüpft ist.
status-token-open = Wert: etwa { $credits }. Der Link und sein QR-Code folgen.
status-hand-over = Bezahlt. Übergib sie jetzt.
status-code-sent = Diese Prämie ist ein Code. Der Kunde findet ihn nach dem Verknüpfen unter /wallet.
status-retype = Falscher Betrag? Antworte hierauf innerhalb von { $minutes } Min. mit dem richtigen.
status-retype-own = Falscher Betrag? Antworte hierauf mit dem richtigen.
status-booked-as = Dieser Verkauf wurde inzwischen als { $ref } erfasst.
status-slip = ⚠️ Die Adresse sieht nach einem Tippfehler für { $meant } aus.
status-token-instead = Oder sende /token mit dem Betrag: Der Kunde scannt den QR-Code und löst ihn am Tisch ein.
call-a-manager = 🔔 Ein Manager wird gebraucht: <b>{ $what }</b> · { $customer } ({ $ref }). Siehe den Beleg oben oder /pending.
token-to-show =
    🎟 Punkte für einen Einkauf über { $amount } ({ $ref }). Wer den Link zuerst einlöst, bekommt sie, einmalig.
    { $link }
token-without-telegram = Kein Telegram? <a href="{ $link }">Es geht auch auf der Website.</a>
question-again = Denselben Kunden mit demselben Betrag gab es schon vor weniger als einer Minute. Noch einmal buchen?
question-meanwhile = Während dies wartete, wurde derselbe Betrag für diesen Kunden erneut eingegeben. Dies auch buchen?
question-mirror = Im Leat-Verlauf steht eine spätere Buchung, die wie eine Stornierung dieser Buchung aussieht und außerhalb des Bots erfolgt ist. Trotzdem fortfahren?
question-refund-mirror = Im Leat-Verlauf steht eine Buchung von außerhalb des Bots, die wie die Stornierung einer früheren Erstattung zu diesem Verkauf aussieht. Diese Erstattung als storniert zählen und fortfahren?
question-collected = Diese Prämie wurde schon übergeben. Die Punkte trotzdem zurückgeben?
question-digital = Der Kunde hat den Code dieser Prämie schon erhalten und vielleicht benutzt. Die Punkte trotzdem zurückgeben?
question-paid-back = Im Leat-Verlauf steht eine spätere Buchung, die wie eine Stornierung dieser Prämie aussieht; die Punkte wurden vielleicht erstattet. Trotzdem übergeben?
question-unusual = Das liegt weit über dem hier üblichen Verkauf von etwa { $usual }. Stimmt der Betrag?
question-part = Im Grund steht „{ $text }“, aber das storniert den ganzen Verkauf. Für einen Teil nutze /refund. Alles stornieren?
question-amount = Im Grund steht { $text }, und das ist nicht der Betrag oben. Stimmt der Betrag oben?
question-which = Deine Nachricht nennt einen anderen Kunden oder eine andere Referenz als der Beleg, auf den du geantwortet hast. Mit der Buchung oben fortfahren?
question-address = Kein Mitglied hat diese Adresse, und sie sieht nach einem Tippfehler für { $text } aus. Den Link trotzdem für sie erstellen?
question-customer = Wartet auf die Zustimmung des Kunden im eigenen Chat. Noch nicht übergeben.
held-large = Der Vorgang liegt über dem Limit für Einzelvorgänge
held-daily = Der Vorgang würde das Tageslimit dieses Teammitglieds überschreiten
held-foreign = Der Vorgang storniert die Buchung einer anderen Person
held-old = Der Vorgang storniert eine ältere Buchung
held-elsewhere = Der Vorgang storniert eine Buchung, die nicht zu dieser Filiale gehört, daher entscheidet ein Manager der Hauptgruppe
held-left = Der Vorgang stammt von jemandem, der dort nicht mehr zum Team gehört
held-unlinked = der Kunde hat keinen Kartencode gezeigt und ist nicht verknüpft, ich kann also nicht nachfragen
held-restored = Der Vorgang stammt aus einem Backup und wurde inzwischen vielleicht schon gebucht, prüfe das also zuerst mit /lookup
ended-waiting = Der Vorgang ist in der Warteschlange abgelaufen, weil Leat nicht erreichbar war. Bitte versuch es noch einmal.
ended-with-its-announcement = Er wurde nicht erneut angefragt, weil die Ankündigung jetzt nicht an diesen Kunden geht.
ended-unanswered = Die Anfrage ist ohne Antwort abgelaufen.
ended-withdrawn = Die Anfrage wurde zurückgezogen.
ended-declined = { $name } hat die Anfrage abgelehnt.
ended-by-customer = Der Kunde hat abgelehnt.
ended-dropped = Leat hat den Vorgang nie bestätigt, und { $name } hat ihn verworfen. Wird er doch noch gebucht, sage ich Bescheid.
ended-but-landed = Der Vorgang wurde doch gebucht, als { $ref }.
edit-stands = ✏️ Bearbeiten ändert nichts. <b>{ $what }</b> für { $customer } ({ $ref }) bleibt, wie es zuerst gesendet wurde. Nutze zum Korrigieren die Buttons auf dem Beleg und sende dann eine neue Nachricht.

pending-title = ⏳ <b>Offene Vorgänge: { $count }</b>
pending-none = Es sind keine Vorgänge offen.
pending-decided = Notiert. Der Beleg zu { $ref } zeigt das Ergebnis.
pending-row =
    <code>{ $ref }</code> · <b>{ $what }</b> · { $customer }
    { $state } · Alter: { $age }
state-queued = In der Warteschlange
state-asking = Wartet auf Ja oder Nein
state-held = Wartet auf einen Manager
state-sent = Wird gesendet
state-unknown = Ergebnis unbekannt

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
my-no = Du hast abgelehnt.
consent-to-hand-over = ❓ { $name } an der Kasse möchte <b>{ $title }</b> übergeben, wofür du schon bezahlt hast. Hast du darum gebeten?
consent-waits =
    ⏳ <b>{ $what }</b>
    Das ist in Arbeit. Ich aktualisiere diese Nachricht.
consent-given = ✅ <b>{ $what }</b>
