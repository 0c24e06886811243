counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Punktestand: { $balance }
counter-no-balance = Leat ist nicht erreichbar, der Punktestand ist daher unbekannt. Ein Verkauf kommt in die Warteschlange.
counter-balance-to-come = Leat hat noch nicht geantwortet, der Punktestand ist daher unbekannt. Ein Verkauf kommt in die Warteschlange.
counter-rest-to-come = Leat hat nicht alle Prämien und Gutscheine geschickt, hier kann also etwas fehlen.
counter-shown-is-gone = ⚠️ Dieser Code gilt nicht: Er wurde schon eingelöst, storniert oder ist jetzt nicht gültig.
code-unknown = Keine Karte, keine Prämie und kein Gutschein hat diesen Code. Prüfe ihn oder nimm die E-Mail-Adresse.
voucher-is-nobodys = Dieser Gutschein gehört noch niemandem. Sende im Chat /collect mit seinem Code und danach der Adresse des Kunden.
counter-shop = Du buchst für { $shop }
receipt-shop = 🏪 { $shop }
counter-prompt = <b>Gib den Betrag</b> des Verkaufs ein, zum Beispiel 12,50.
counter-closed = Es ist kein Scan offen, daher wurde nichts gebucht. Scanne zuerst die Kundenkarte.
counter-ended = Dieser Scan ist beendet; es wurde kein Verkauf darauf gebucht.
counter-other-scan = Dieser Betrag gehört zu einem früheren Scan, daher wurde nichts gebucht. Offen ist { $customer }: Tippe den Betrag, ohne zu antworten, oder scanne die frühere Karte erneut.
counter-still-open = Es wurde nichts gebucht. Der nächste Betrag geht an { $customer }.
counter-scan-stays = Der Scan von { $customer } ist noch offen.
counter-searching = ⏳ Leat braucht länger, um zu sagen, wem dieser Code gehört. Warte mit dem Betrag, bis der Kunde erscheint, oder scanne stattdessen seine Karte.
counter-still-searching = Leat hat noch nicht gesagt, wem dieser Code gehört, daher wurde nichts gebucht. Tippe den Betrag ein, sobald der Kunde erscheint. Erscheint er nicht, scanne seine Karte oder tippe seine Adresse und den Betrag ein.
scan-in-private = Es wurde nichts gebucht. Scanne Codes in deinem privaten Chat mit mir, nicht in der Gruppe.
counter-whose-amount = Es wurde nichts gebucht, weil deine vorige Nachricht jemand anderen betreffen könnte. Wenn das für { $customer } ist, sende es noch einmal.
counter-no-command = Ein Scan ist offen, daher braucht es hier keinen Befehl. Tippe nur den Betrag, etwa 12,50.
counter-retype = ✏️ <b>Tippe den richtigen Betrag</b> für { $customer } innerhalb von { $minutes } Min. ein, oder brich ab.
retype-no-longer = Nichts wurde gebucht: Dieser Beleg nimmt jetzt oder in diesem Geschäft keinen Betrag an. Nutze /sale.
counter-desk-changed = Auf den Laden dieses Scans buchst du nicht mehr, daher wurde nichts gebucht. Scanne die Karte erneut.
counter-restored = Ich wurde nach diesem Scan aus einem Backup wiederhergestellt. Prüfe mit /lookup in der Teamgruppe, ob der Verkauf da ist; falls nicht, scanne die Karte erneut.
card-expired = Dieser Kartencode ist abgelaufen oder wurde ersetzt. Bitte den Kunden, auf „Aktualisieren“ zu tippen.

## The till: an employee's own chat

till-home =
    🧾 <b>Dieser Chat ist deine Kasse.</b>
    Scanne die Karte eines Kunden mit der Kamera oder tippe ihren Code ein.
    Oder tippe, wer und wie viel: <code>anna@example.com 12,50</code>
    /help zeigt alle Befehle.
till-not-understood = Das habe ich nicht verstanden, also wurde nichts gebucht.
till-address =
    Nichts wurde gebucht. Tippe für einen Verkauf den Betrag hinter die Adresse: <code>{ $email } 12,50</code>
    Für die Prämien eines Kunden nutze /redeem.

## Spending a customer's credits, and adding a member

spend-choose = Welche Prämie?
spend-nothing = Noch ist keine Prämie erreichbar.
spend-confirm =
    🎁 <b>{ $title }</b> für <b>{ $price }</b>?
    { $customer } hat danach noch { $left }.
spend-needs-consent = Ohne den Code der Karte bestätigt der Kunde im eigenen Chat. Ist er nicht verknüpft, braucht es einen Manager.
spend-expired = Das ist abgelaufen, und nichts wurde abgezogen. Scanne die Karte oder sende /redeem erneut.
spend-forgotten = Diese Bestätigung funktioniert nicht mehr. /lookup zeigt, ob die Prämie gebucht wurde.
spend-not-yours = Jemand anderes bedient diesen Kunden. Sende selbst /redeem.
spend-out-of-reach = Der Kunde kann diese Prämie nicht mehr bekommen: Die Punkte reichen nicht, oder sie ist weg.

## Einen Teil eines Verkaufs erstatten

button-refund = 💸 Teil erstatten
button-refund-more = 💸 Mehr erstatten
refund-nothing-left = { $ref } wurde vollständig erstattet, es bleibt also nichts mehr zu erstatten.
refund-question =
    💸 <b>Erstattung zu { $ref }</b> · { $customer }
    Der Verkauf betrug { $amount }. Noch erstattbar: <b>{ $rest }</b>.
refund-reply = { $name }, <b>antworte auf diese Nachricht</b> mit dem Betrag, den du zurückgegeben hast.
refund-not-a-reply = Es wurde nichts gebucht. Wenn dieser Betrag die Erstattung ist, sende ihn <b>als Antwort</b> auf meine Frage dazu.
refund-type = <b>Tippe den Betrag, den du zurückgegeben hast,</b> innerhalb von { $minutes } Min. ein, oder brich ab.
refund-ends-scan = Der offene Scan ist beendet. Scanne die Karte für ihren Verkauf erneut.
refund-still-open = Es wurde nichts gebucht. Der nächste Betrag ist eine Erstattung zu { $ref }; /cancel beendet das.
refund-whose-amount = Ich weiß nicht, ob dieser Betrag als Erstattung gemeint ist. Falls ja, tippe ihn noch einmal, ohne zu antworten.
refund-only-the-amount = Sende nur den Betrag, den du zurückgegeben hast, etwa 4,50. Für einen Grund nutze /refund.
refund-expired = Die Frage nach der Erstattung ist abgelaufen, daher wurde nichts gebucht. Tippe erneut auf den Knopf am Beleg, oder scanne für einen Verkauf eine Karte.
refund-closed = Diese Frage ist geschlossen und nimmt keinen Betrag mehr an.

## The wrong person or the wrong place. These also appear as pop-ups.

no-longer-staff = Du gehörst nicht mehr zum Team dieses Ladens, daher wurde nichts gebucht. Nur aktuelle Mitglieder der Teamgruppe können die Kasse nutzen.
sale-not-staff = Das sieht nach einem Verkauf aus, aber du gehörst nicht oder nicht mehr zum Team, daher wurde nichts gebucht. Um dein eigenes Konto zu verknüpfen, sende nur deine Adresse.
use-the-main-group = Du bist Manager der Hauptgruppe, und dies ist die Gruppe einer Filiale. Mach das in der Hauptgruppe oder in deinem privaten Chat mit mir.
no-shop-here = Diese Gruppe oder dieses Thema gehört zu keinem Laden, daher habe ich nichts getan. Nutze eine Teamgruppe, oder lass einen Manager der Hauptgruppe hier /bind senden.
unknown-till-command = Den Befehl /{ $name } kenne ich nicht, daher habe ich nichts getan.
help-no-topic = Zu „{ $text }“ habe ich keine Hilfe.
