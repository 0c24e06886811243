enrol-done = ✅ { $customer } ist jetzt Mitglied. Den Punktestand gibt es bei @{ $bot }.
enrol-known = { $customer } ist schon Mitglied. Den Punktestand gibt es bei @{ $bot }.
enrol-unsure = Leat hat nicht geantwortet, daher weiß ich nicht, ob das Mitglied angelegt ist. Sende es erneut; das schadet nicht.
enrol-closed = Das Anlegen von Mitgliedern ist ausgeschaltet. Ein Manager kann es unter /setup einschalten.
enrol-left-over = Ich kann „{ $text }“ nicht als Kartennummer oder Namen lesen, daher habe ich nichts getan. Schreib erst die Adresse, dann die Karte, dann den Namen.

lookup-title = 🧑 <b>{ $customer }</b> hat <b>{ $balance }</b>
lookup-no-balance = 🧑 <b>{ $customer }</b> · den Punktestand konnte ich gerade nicht abrufen
lookup-no-history = ⚠️ Den Verlauf konnte ich gerade nicht abrufen. Versuch es gleich noch einmal.
recent-title = 🧾 <b>Letzte Buchungen</b>
row-customer = { $customer }
row-undone = <i>storniert</i>
quote = Für { $amount } gäbe es <b>{ $credits }</b>. Es wurde nichts gebucht.
units-title = <b>Einheiten</b>: Schreib eine hinter die Zahl. Ohne Einheit gilt die Zahl als Geldbetrag.
units-row = <code>{ $name }</code> · { $label }
newunit-done = Einheit <code>{ $name }</code> ({ $label }) hinzugefügt. Leg im Leat-Dashboard eine Sammelregel dafür an.
newunit-unsure = Leat hat nicht geantwortet. Prüfe mit /units, ob die Einheit hinzugefügt wurde.
help-staff = <b>Befehle fürs Team.</b> Gib Kunden per E-Mail-Adresse, Kartennummer, @Benutzername oder mit dem Code auf ihrer Karte (/card) an. Noch schneller: Scanne die Karte mit deiner Handykamera.
help-row = <code>{ $usage }</code> – { $does }
group-main = An der Kasse
group-corrections = Korrekturen
group-lookups = Nachschlagen
group-managers = Manager
group-rare = Mehr
help-staff-end = Antworte auf einen Beleg, statt seine Referenz einzutippen. Der Manager einer Kette kann /bind in einer anderen Gruppe oder einem Thema senden, um diesen Chat einem anderen Geschäft zuzuordnen.
example = Beispiel: <code>{ $usage }</code>

id = Die ID dieser Gruppe ist <code>{ $id }</code>.
id-to-set = Es gibt noch keine Teamgruppe. Soll es diese werden, öffne den Link, den der Bot beim Start ausgegeben hat; auch <code>loyalty-bot doctor</code> zeigt ihn. Oder setze STAFF_CHAT_ID auf die ID dieser Gruppe, <code>{ $id }</code>, und starte den Bot neu.
live =
    🎉 <b>Der Bot ist live</b> und bucht für <b>{ $shop }</b>. Alle in dieser Gruppe gehören zum Team, ihre Admins sind Manager.

    1. Prüfe die Einstellungen mit /setup. Die Zeitzone ist { $timezone }, die Währung { $currency }.
    2. Drucke mit /poster ein Plakat, damit Kunden mitmachen können.
    3. Lass alle im Team @{ $bot } öffnen und auf Start tippen. Dieser Chat ist ihre Kasse.
live-needs-rights = ⚠️ Mach mich zum Admin dieser Gruppe. Sonst verpasse ich Befehle und weiß nicht, wer zum Team gehört.
live-which-shop = Das ist jetzt die Teamgruppe. Für welches Geschäft soll sie buchen? Ein Admin entscheidet.
live-no-shops = Das ist jetzt die Teamgruppe, aber dein Leat-Konto hat kein Geschäft. Lege eines im Leat-Dashboard an und sende dann hier /start.
live-not-yet = Es ist noch kein Geschäft gewählt, also wurde nichts gebucht. Sende /start in der Teamgruppe.
bind-choose = Für welches Geschäft sollen Befehle hier buchen?
bind-search = Es sind { $count }. Sende /bind mit einem Teil des Namens, um zu suchen.
bind-done = Befehle hier buchen jetzt für <b>{ $shop }</b>. Alle in dieser Gruppe zählen zum Team. /unbind beendet das.
bind-main-group = Die Hauptgruppe bucht für das gewählte Geschäft, oder für LEAT_SHOP_UUID, falls gesetzt. Sende /bind in einer anderen Gruppe oder in einem Thema.
unbind-done = Dieser Chat ist keinem eigenen Geschäft mehr zugeordnet.
unbind-nothing = Dieser Chat ist keinem eigenen Geschäft zugeordnet.
poster-caption = Drucke es auf A5 oder größer. /report zählt, wer darüber Mitglied wird.
poster-left-out = ⚠️ „{ $text }“ konnte ich nicht drucken, deshalb fehlt es. Die Schrift hat nur lateinische, griechische und kyrillische Buchstaben.
poster-cut-short = ⚠️ „{ $text }“ ist zu lang für das Plakat und wurde gekürzt.
poster-unread = ⚠️ Das Treuesystem hat nicht auf alles geantwortet, deshalb können Name, Farben oder Prämie fehlen oder veraltet sein. Prüfe das vor dem Drucken oder versuch es gleich noch einmal.
poster-languages = Dasselbe Plakat in einer anderen Sprache:
poster-closed = ⚠️ Das Beitreten ist ausgeschaltet, also nützt es nur Mitgliedern. Siehe /setup.
poster-name-too-long = Der Name eines Plakats darf höchstens { $most } Zeichen haben.
poster-not-sent = Telegram hat das Plakat nicht angenommen. Versuch es erneut oder sende /poster in deinem eigenen Chat mit mir.
alert-key = 🚨 <b>Leat lehnt den API-Schlüssel des Bots ab.</b> Vielleicht ist er abgelaufen. Verkäufe bleiben bis zu einem Tag in der Warteschlange, und Kunden können ihren Punktestand nicht sehen. Leite dies an die Person weiter, die den Bot installiert hat: Sie muss im Leat-Dashboard einen neuen Schlüssel erstellen und in LEAT_API_KEY eintragen.
alert-inactive = 🚨 <b>Laut Leat ist das Konto oder sein Treueprogramm nicht aktiv.</b> Es kann nichts gebucht werden, bis der Inhaber es im Leat-Dashboard einschaltet.
alert-no-portal = 🚨 <b>Leat kann keine Codes per E-Mail senden</b>, deshalb können Kunden ihr Konto nicht verknüpfen. Der Inhaber sollte im Leat-Dashboard das Contacts Portal einschalten.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Einstellungen des Geschäfts</b>. Tippe auf eine, um sie zu ändern.
setup-row = { $option }: <b>{ $value }</b>
setup-or-type = Wähle einen Wert oder tippe einen eigenen: <code>{ $usage }</code>
setup-changed = ⚙️ { $name } hat <b>{ $option }</b> von { $old } auf <b>{ $new }</b> geändert.
setup-confirmed = ⚙️ { $name } hat <b>{ $option }</b> bestätigt: Es bleibt bei <b>{ $new }</b>.
setup-unknown = Diese Einstellung gibt es nicht. Zur Wahl stehen: { $choices }.
setup-invalid = „{ $text }“ passt nicht zu dieser Einstellung, also bleibt alles gleich. /setup hat Buttons mit passenden Werten.
setup-no-zone = Zu „{ $text }“ kenne ich keine Zeitzone, daher wurde nichts geändert. Versuch es mit deinem Land, seiner Hauptstadt oder den Buttons in /setup.
setup-several = „{ $text }“ ist mehrdeutig, daher wurde nichts geändert. Tippe auf das, was du meinst: { $choices }.
value-on = An
value-off = Aus
value-as-in-leat = das Wort aus Leat
option-timezone = Zeitzone
about-timezone = Sie bestimmt die Uhrzeiten auf Belegen und wann für Berichte und Limits ein Tag beginnt.
option-currency = Währung
about-currency = Beträge werden darin gelesen und angezeigt, auch frühere. Nichts wird umgerechnet.
option-language = Sprache
about-language = Für die Teamgruppen und für Kunden, deren Sprache ich nicht spreche.
option-word = Wort für Punkte
about-word = So nenne ich Punkte gegenüber Kunden und Team. Die Seiten und Mails von Leat behalten ihr Wort.
option-joining = Beitreten
about-joining = Ob Kunden im Chat beitreten können und das Team Mitglieder anlegen kann.
option-receipts = Kassenbelege in der Gruppe
about-receipts = Ob die Gruppe eine stumme Kopie dessen bekommt, was das Team im eigenen Chat bucht. Was einen Manager braucht, kommt immer, mit Ton.
button-serving = 🪪 Alle bedienen
setup-serving = 🪪 <b>Alle bedienen.</b> Jede dieser Einstellungen hilft mehr Kunden, hat aber ein Risiko. Tippe auf eine, um sie zu ändern.
option-names = Suche nach Name oder Telefon
about-names = Das Team kann Mitglieder nach Name oder Telefonnummer finden. Das Risiko: Ich speichere dann die Namen deiner Mitglieder, alle im Team können sie nachschlagen, und in Eile wird leicht ein Namensvetter gewählt.
option-cards = Plastikkarte genügt zum Einlösen
about-cards = Wer eine aktive Plastikkarte zeigt, bekommt Prämien von ihrem Guthaben, ohne Manager. Das Risiko: Wer die Karte findet oder ihre Nummer kennt, kann das Guthaben ausgeben, bis sie gesperrt ist.
option-onetap = Beitreten ohne Adresse
about-onetap = Solange „Beitreten“ an ist, treten Kunden mit einem Tipp und ohne E-Mail-Adresse bei. Das Risiko: Du kannst ihnen nicht mailen, mit ihrem Telegram-Konto verlieren sie auch ihr Guthaben, und jeder zählt für deinen Leat-Tarif.
option-approval = Freigabe über
about-approval = Ein Vorgang aus dem Team mit mehr Punkten wartet auf einen Manager.
option-daily = Tageslimit
about-daily = So viele Punkte kann eine Person am Tag ohne Manager gutschreiben.
option-undo = Minuten zum Stornieren
about-undo = So lange lässt sich eine eigene Transaktion ohne Manager stornieren.
option-most = Höchster Betrag
about-most = Ein höherer Verkauf wird als Tippfehler abgelehnt, egal von wem.

report-title = 📊 <b>Bericht · { $period }</b>
report-against = In Klammern: { $period }.
report-so-far = Bis jetzt. In Klammern: { $period }, bis zum selben Zeitpunkt.
report-beside = { $name }: <b>{ $now }</b> { $trend } ({ $before })
report-sales = Verkäufe an Mitglieder
report-turnover = Umsatz
report-without-amount = Verkäufe ohne Betrag, die nicht zum Umsatz zählen: { $count }
report-unclear = Nicht als Verkäufe gezählt, da Leat die Herkunft der Punkte nicht nennt: { $count }
report-without-member = Verkäufe, deren Mitglied nicht bekannt ist: { $count }
report-buyers = Mitglieder mit Einkauf
report-new = – neu
report-returning = – wiederkehrend
report-unknown = – nicht bekannt
report-incomplete = ⚠️ Die Verkäufe der Kasse kenne ich erst ab { $when }, frühere Zahlen können also zu niedrig sein.
report-no-till = ⚠️ Ich konnte Leats Verlauf noch nicht lesen, die Verkäufe der Kasse fehlen also.
report-behind = ⚠️ Die Kasse ist bis { $when } bekannt. Seitdem konnte ich Leat nicht lesen, spätere Einkäufe fehlen also.
report-reading = ⏳ Ich lese noch die Mitglieder und ihren Verlauf bei Leat, diese Zahlen können sich also ändern. Vor allem können zu viele als neu zählen.
report-corrected = ↩️ Korrekturen früherer Tage: <b>{ $credits }</b>
report-corrected-sales = ↩️ Korrekturen früherer Tage: <b>{ $credits }</b> und { $turnover } Umsatz
report-which-shop = Der Bericht für welches Geschäft?
report-no-such-shop = „{ $text }“ ist kein Geschäft, das ich kenne. Nach dem Zeitraum kannst du eines von diesen nennen: { $choices }.
report-several-shops = „{ $text }“ passt zu mehreren Geschäften: { $choices }. Tippe mehr vom Namen oder nutze die Schaltflächen unter einem Bericht.
report-shops-unread = Ich kann die Namen der Geschäfte gerade nicht bei Leat lesen. Der Bericht für alle Geschäfte geht trotzdem.
report-members =
    👥 <b>Mitglieder aller Geschäfte, Stand jetzt</b>
    Insgesamt: <b>{ $members }</b>
    In Telegram verknüpft: <b>{ $linked }</b>
    Mit Neuigkeiten einverstanden: <b>{ $agreed }</b>
report-return = <b>Binnen 30 · 60 · 90 Tagen nach dem ersten Einkauf wiedergekommen</b>
report-return-row = { $month }, von { $count }: { $shares }
report-return-open = <i>* Bisher: Noch nicht alle hatten so lange Zeit.</i>
report-listed = <i>Leats ganze Mitgliederliste zuletzt gelesen: { $when }. Seitdem folge ich den Buchungen.</i>
report-no-list = ⚠️ Leat gibt mir die Mitgliederliste nicht, daher kann ich nicht sagen, wie viele es sind oder wie viel Guthaben sie haben.
report-missed = ⚠️ Mitglieder, die Leat zählt, aber nicht aufgelistet hat, und die hier fehlen: { $count }
report-outstanding = 💰 Jetzt ausstehend, in allen Geschäften: <b>{ $credits }</b>
report-worth =
    Zum Einkaufspreis sind das etwa <b>{ $worth }</b>, wenn alle eingelöst werden.
    <i>Methode: der Einkaufspreis jeder Prämie bei Leat, geteilt durch ihre Punkte, und davon der Durchschnitt. Das sind { $hundred } für 100. Prämien mit Einkaufspreis: { $count } von { $most }.</i>
report-no-worth = Was das wert ist, ist nicht bekannt, weil keine Prämie einen Einkaufspreis hat. Du kannst ihn in Leats Dashboard eintragen.
report-worth-unread = ⚠️ Ich konnte die Einkaufspreise gerade nicht bei Leat lesen und kann daher nicht sagen, was das wert ist.
report-no-balance = ⚠️ Guthaben, die hier fehlen, weil ich sie noch lesen muss: { $count }
report-staff-title = 🏪 <b>Geschäfte und Team · { $period }</b>
report-legend = 🟩 gutgeschrieben 🟦 eingelöst 🟥 zurückgenommen
report-nothing = Ich weiß von keiner Buchung in diesem Zeitraum.
report-joined-elsewhere = Beigetretene Mitglieder, die für kein Geschäft und kein Teammitglied zählen, etwa über ein Plakat: { $count }
report-joins = <b>Beigetreten über</b>
source-chat = Den Chat
source-counter = Die Kasse
source-token = Einen Geschenklink
source-friend = Eine Einladung
source-poster = Ein Plakat
source-named-poster = Plakat „{ $name }“
report-rewards = <b>Beliebteste Prämien</b>
report-totals =
    🟩 Gutgeschrieben: <b>{ $issued }</b>
    🟦 Eingelöst: <b>{ $spent }</b>
    🟥 Storniert, erstattet oder abgezogen: <b>{ $reversed }</b>
report-by-employee = <b>Nach Teammitglied</b>
report-by-shop = <b>Nach Geschäft</b>
report-row = { $name }: 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
report-row-trade = ↳ Verkäufe: { $count } · <b>{ $turnover }</b> · Aufgenommen: { $added }
report-customers = Kunden, im Chat
report-outside = Kassensystem und Portal
report-tokens = <b>Erstellte Geschenklinks</b> (zählen oben mit, sobald sie angenommen sind)
report-token-row = { $name }: { $count } · etwa { $credits }
report-flags = <b>Einen Blick wert</b>
report-flag =
    { $count ->
        [one] 🚩 { $name } hat { $customer } einmal Punkte gutgeschrieben ({ $credits })
       *[other] 🚩 { $name } hat { $customer } { $count }-mal Punkte gutgeschrieben ({ $credits })
    }
report-open = ⏳ Offene Vorgänge: { $count } ({ $refs }). Siehe /pending.
report-more-flags = … und { $count } weitere. /export enthält alle.
report-more-in-private = Ein Teil dieses Berichts ist nur für Manager, und ich kann dir noch nicht schreiben. Öffne @{ $bot } und sende dort /report.
digest-title = 🌅 <b>Tagesübersicht · { $day }</b>
digest-trade =
    Verkäufe an Mitglieder: <b>{ $sales }</b>
    Umsatz: <b>{ $turnover }</b>
    Besucher: <b>{ $visitors }</b>
digest-unchecked = ⚠️ Der Verlauf bei Leat ist zu lang, um ihn zu lesen. Dieser Tag wurde deshalb nicht abgeglichen.
digest-agrees = ✅ Das Journal und der Leat-Verlauf stimmen überein. Verglichene Vorgänge: { $count }.
digest-differences =
    { $count ->
        [one] ⚠️ Eine Abweichung zwischen Journal und Leat-Verlauf:
       *[other] ⚠️ { $count } Abweichungen zwischen Journal und Leat-Verlauf:
    }
digest-missing = <code>{ $ref }</code>: Das Journal zeigt { $ours }, aber im Leat-Verlauf fehlt die Buchung.
digest-differs = <code>{ $ref }</code>: Das Journal zeigt { $ours }, Leat aber { $theirs }.
digest-extra = <code>{ $ref }</code>: Leat hat mit dieser Referenz eine weitere Buchung über { $theirs }, die im Journal fehlt.
digest-unsettled = <code>{ $ref }</code>: Das Ergebnis ist noch unbekannt. Siehe /pending.
export-caption = Das Prüfprotokoll vom { $first } bis { $last } enthält E-Mail-Adressen von Kunden: Behandle es vertraulich.
export-sent = Ich habe den Export im privaten Chat an { $name } gesendet. Vorgänge: { $count }.
export-start-first = Ich kann dir noch nicht schreiben. Öffne @{ $bot }, tippe auf „Starten“ und sende dann hier noch einmal /export.

## The report's chart. No markup.

chart-title = Bericht · { $period }
chart-turnover = Umsatz: { $amount }
chart-credits = Punkte
chart-issued = Gutgeschrieben
chart-spent = Eingelöst
chart-reversed = Storniert
chart-left-out = ⚠️ Die Schrift des Diagramms kennt „{ $text }“ nicht, deshalb fehlt das dort.

span-today = heute
span-yesterday = gestern
span-week = woche
span-this-week = diese woche
span-last-week = letzte woche
span-month = monat
span-this-month = dieser monat
span-last-month = letzter monat
span-year = jahr
span-this-year = dieses jahr
span-last-year = letztes jahr
span-all = alles
span-a-month = oder ein Monatsname

column-time = Zeit
column-reference = Referenz
column-kind = Art
column-state = Status
column-credits = Gebuchte Punkte
column-amount = Betrag
column-unit = Einheit
column-customer = Kunde
column-contact = Leat-Kontakt
column-employee = Teammitglied
column-employee-id = Telegram-ID
column-approver = Freigegeben von
column-reason = Grund
column-reward = Prämie
column-original = Original
column-shop = Geschäft
column-transaction = Leat-Buchung
column-problem = Problem
column-turnover = Umsatz

cell-sale = Verkauf
cell-give = Geschenk
cell-take = Abzug
cell-refund = Erstattung
cell-reverse = Stornierung
cell-redeem = Prämie eingelöst
cell-spend = Prämie an der Kasse
cell-unredeem = Prämie storniert
cell-token = Geschenklink
cell-claim = Geschenklink angenommen
cell-collect = Übergabe
cell-voucher = Gutschein
cell-issue = Gutschein ausgestellt
cell-queued = in der Warteschlange
cell-asking = wartet auf Antwort
cell-held = wartet auf einen Manager
cell-sent = gesendet
cell-unknown = unbekannt
cell-done = gebucht
cell-refused = abgelehnt
cell-cancelled = abgebrochen
cell-money = Einkaufsbetrag

## The printed poster. No markup.

poster-headline = Jeder Besuch bringt dich einer Prämie näher
poster-reward = { $title } für { $price }
poster-no-reward = Sammle bei jedem Einkauf
poster-scan = Scannen und mitmachen
poster-how = Es ist kostenlos. Du brauchst nur Telegram und eine E-Mail-Adresse.
