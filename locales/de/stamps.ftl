unit-words =
    stamp: Stempel; Stempeln
    visit: Besuch, Besuche; Besuchen
    coffee: Kaffee, Kaffees
    drink: Getränk, Getränke; Getraenk, Getraenke
    cup: Becher; Tasse, Tassen
    km: km; Kilometer
    kg: kg; Kilogramm
    litre: l; Liter
stamp-filled = 🟤
stamp-empty = ⚪
stamp-reward = 🎁
stamps-full =
    { $count ->
        [one] 🎉 Deine Karte ist voll! Das reicht für <b>{ $title }</b>.
       *[other] 🎉 Du hast { $count } volle Karten! Jede reicht für <b>{ $title }</b>.
    }
stamps-enough = 🎉 Es reicht schon für <b>{ $title }</b>.
stamps-to-go = Noch { $missing } bis <b>{ $title }</b>
stamps-to-the-next = Auf deiner neuen Karte: noch { $missing } bis <b>{ $title }</b>
notice-stamps = 🛍 <b>{ $credits }</b>. Danke für deinen Besuch!
counter-full = 🎉 <b>Die Karte ist voll:</b> <b>{ $title }</b> für { $price }.
counter-tap = <b>Tippe auf die Anzahl.</b>
button-more = Mehr…
app-money = Geld
app-whole = Hier zählen nur ganze Zahlen. Ist das ein Preis?
count-expired = Das ist abgelaufen, und nichts wurde gebucht. Sende /sale noch einmal.
count-not-yours = Jemand anderes aus dem Team bedient diesen Kunden. Sende selbst /sale.
count-not-money = Das ist ein Geldbetrag, und Geld zählt dieses Geschäft nicht. Tippe die Anzahl, etwa 1.
count-not-credits = „{ $text }“ ist, was man bekommt, nicht, was gekauft wurde. Tippe nur die Anzahl, etwa 1, oder nutze /give.
count-units-unread = Leat hat mir seine Einheiten noch nicht genannt, daher kann ich „{ $text }“ nicht lesen. Tippe nur die Zahl.
count-cancelled = Ohne Verkauf geschlossen. Was einen eigenen Beleg hat, bleibt bestehen.
counter-unit-changed = Seit diesem Scan zählt das Geschäft etwas anderes, daher wurde nichts gebucht. Scanne die Karte noch einmal.
full-card-taken = Dieser Button wurde schon benutzt: siehe Beleg { $ref }. Mehr wurde nicht abgezogen. Scanne für eine weitere volle Karte neu.
question-price = Das sieht nach einem Preis aus, aber hier ist eine Zahl kein Geldbetrag. Noch ist nichts gebucht. Was hast du gemeint?
button-paper = 📇 Papierkarte
paper-question = <b>Wie viele Stempel sind auf der Papierkarte?</b> Behalte die Karte oder streiche sie durch.
paper-limit = Mehr als { $count } braucht einen Manager.
paper-again = ⚠️ Für diesen Kunden wurde vielleicht schon eine Papierkarte übertragen.
paper-again-held = ⚠️ Für diesen Kunden wurde vielleicht schon eine Papierkarte übertragen. Eine weitere braucht einen Manager.
paper-or-type = Tippe auf die Zahl oder gib sie ein.
paper-still-open = Nichts wurde gebucht. Die nächste Zahl gilt für die Papierkarte, außer du brichst diese Frage ab.
what-paper = Papierkarte: { $credits }
notice-paper = 📇 <b>{ $credits }</b> von deiner Papierkarte.
held-paper-large = es ist mehr, als auf eine Karte passt
held-paper-again = es ist vielleicht nicht die erste Papierkarte dieses Kunden
cell-paper = Papierkarte
report-carried = 📇 Von Papierkarten, gesondert gezählt: <b>{ $credits }</b>
chart-visits = Besuche: { $amount }
unit-question =
    ❓ <b>Wofür sammeln deine Kunden?</b>
    Dein Leat-Konto kann etwas anderes als Geld zählen. Mit einer Einheit tippt das Team wie bei einer Stempelkarte auf +1 und gibt keinen Preis ein. Ein Administrator wählt und kann es in /setup ändern.
option-unit = Was gezählt wird
about-unit = Was eine bloße Zahl zählt. Bei allem außer Geld bietet ein Scan +1, +2 und +3 an, und Kunden sehen eine Stempelkarte. Was es dafür gibt, steht im Dashboard von Leat.
value-money = Geld
setup-derived = <i>{ $option }: das { $count }-Fache deiner günstigsten Prämie ({ $title }, { $price }), bis du es selbst festlegst.</i>
setup-derived-unread = <i>{ $option } richtet sich nach deiner günstigsten Prämie und bleibt niedrig, bis ich die Prämien von Leat gelesen habe.</i>
welcome-shop-in-units = Jeder Besuch bei <b>{ $shop }</b> bringt dich einer Prämie näher.
welcome-reward-in-units = 🎁 Sammle { $price } und erhalte <b>{ $title }</b>.
poster-reward-in-units = { $price } sammeln: { $title }
poster-no-reward-in-units = Sammle bei jedem Besuch
notice-sale-in-units = 🛍 <b>{ $credits }</b> für { $amount }.
notice-refund-in-units = ↩️ <b>{ $credits }</b>: Das Geschäft hat { $amount } zurückgenommen.
history-purchase-in-units = { $amount }
history-refund-in-units = Zurückgenommen: { $amount } (gebucht: { $purchase })
gift-waits-in-units = 🎉 <b>Ich rechne dir { $amount } an</b>, sobald du dabei bist. Du kannst das auch <a href="{ $link }">auf der Website einlösen</a>.
gift-counted-in-units = 🛍 Angerechnet: { $amount }.
gift-unpaid-in-units = ⚠️ Ich konnte dir { $amount } nicht anrechnen. { $why }
button-claim-amount-in-units = 🎉 { $amount } annehmen
wallet-token-in-units = <a href="{ $link }">{ $amount }</a> · { $when }
token-for-you-in-units =
    🎉 <b>Ein Geschenk für dich:</b> { $amount }.
    Tippe auf „Annehmen“ oder <a href="{ $link }">nimm es auf der Website an</a>. Behalte den Link für dich: Er gilt für den, der ihn zuerst einlöst.
token-to-show-in-units =
    🎟 Zählt als { $amount } ({ $ref }). Wer den Link zuerst einlöst, bekommt es, einmalig.
    { $link }
what-sale-in-units = Verkauf: { $amount }
what-refund-in-units = Erstattung zu { $original }: { $amount }
counter-prompt-in-units = <b>Tippe auf die Anzahl</b> oder gib die Zahl ein.
counter-no-command-in-units = Ein Scan ist offen, daher braucht es hier keinen Befehl. Tippe auf die Anzahl oder gib nur die Zahl ein.
till-home-in-units =
    🧾 <b>Dieser Chat ist deine Kasse.</b>
    Scanne die Karte eines Kunden mit der Kamera oder tippe ihren Code ein. Tippe dann auf +1.
    Oder tippe, wer und wie viele: <code>anna@example.com { $one }</code>
    /help zeigt alle Befehle.
till-address-in-units =
    Nichts wurde gebucht. Tippe für einen Verkauf die Anzahl hinter die Adresse: <code>{ $email } 1</code>
    Für die Prämien eines Kunden nutze /redeem.
refund-only-the-amount-in-units = Sende nur, wie viel zurückgenommen wird, etwa 1. Für einen Grund nutze /refund.
units-title-in-units = <b>Einheiten</b>: Schreib eine hinter die Zahl. Ohne Einheit gilt 1 als { $one }.
staff-sale-in-units = Besuche oder Stempel buchen; nur mit dem Kunden kommen Buttons
staff-token-in-units = Einen Link erstellen, der wie ein Verkauf zählt; ohne Kunden als QR-Code
invite-after-in-units =
    { $count ->
        [one] Das gibt es nach ihrem ersten Besuch.
       *[other] Das gibt es nach ihren ersten { $count } Besuchen.
    }
invited-prize-after-in-units =
    { $count ->
        [one] Eingeladene Mitglieder bekommen nach dem ersten Besuch: <b>{ $prize }</b>.
       *[other] Eingeladene Mitglieder bekommen nach { $count } Besuchen: <b>{ $prize }</b>.
    }
usage-sale-in-units = /sale anna@example.com 1
usage-token-in-units = /token 1 anna@example.com
usage-quote-in-units = /quote 1
usage-refund-in-units = /refund K7M2QX 1
usage-give-in-units = /give anna@example.com 2 Geburtstag
usage-take-in-units = /take anna@example.com 1 irrtümlich vergeben
report-sales-in-units = Besuche von Mitgliedern
report-buyers-in-units = Mitglieder, die kamen
report-without-amount-in-units = Besuche ohne Geldbetrag, die keinen Umsatz ergeben: { $count }
report-row-trade-in-units = ↳ Besuche: { $count } · Aufgenommen: { $added }
digest-trade-in-units =
    Besuche von Mitgliedern: <b>{ $sales }</b>
    Besucher: <b>{ $visitors }</b>
report-return-in-units = <b>Binnen 30 · 60 · 90 Tagen nach dem ersten Besuch wiedergekommen</b>
draft-audiences-in-units =
    <b>Für wen ist es?</b> Nur wer Neuigkeiten zugestimmt hat, bekommt es.

    Neu: Der erste Besuch war in den letzten 30 Tagen, oder das Konto ist frisch verknüpft.
    Stammkunden: kamen an 3 oder mehr der letzten 30 Tage.
    Ferngeblieben: kamen früher, aber nicht in den letzten 30 Tagen.
    Kurz vor einer Prämie: haben mindestens 80 % des Preises.
result-groups-in-units = Kamen binnen 14 Tagen: <b>{ $bought } von { $count }</b> Angeschriebenen und <b>{ $others } von { $held }</b> Zurückgehaltenen.
result-alone-in-units = Kamen binnen 14 Tagen: <b>{ $bought } von { $count }</b>.
result-so-far-in-units = Kamen bisher: <b>{ $bought } von { $count }</b>.

staff-redeem-in-stamps = Stempel eines Kunden für eine Prämie einlösen
staff-give-in-stamps = Stempel schenken, auf Wunsch mit Grund
staff-take-in-stamps = Stempel abziehen, mit Grund
staff-refund-in-stamps = Die Stempel für einen Teil eines Verkaufs zurücknehmen
staff-report-in-stamps = Verkäufe, Mitglieder und Stempel für Tag, Woche, Monat oder Jahr (Manager)
credits-not-whole-in-stamps = Stempel sind ganze Zahlen.
credits-not-money-in-stamps = Das liest sich wie Geld, nicht wie Stempel. Nutze /sale für einen Einkauf. Ist es ein Grund, beginne ihn mit einem anderen Wort.
credits-ambiguous-in-stamps = „{ $text }“ ist nicht eindeutig. Schreib Stempel ohne Punkt oder Komma, etwa { $whole }.
question-collected-in-stamps = Diese Prämie wurde schon übergeben. Die Stempel trotzdem zurückgeben?
question-digital-in-stamps = Der Kunde hat den Code dieser Prämie schon erhalten und vielleicht benutzt. Die Stempel trotzdem zurückgeben?
question-paid-back-in-stamps = Im Leat-Verlauf steht eine spätere Buchung, die wie eine Stornierung dieser Prämie aussieht; die Stempel wurden vielleicht erstattet. Trotzdem übergeben?
about-approval-in-stamps = Ein Vorgang aus dem Team mit mehr Stempeln wartet auf einen Manager.
about-daily-in-stamps = So viele Stempel kann eine Person am Tag ohne Manager gutschreiben.
report-unclear-in-stamps = Nicht als Verkäufe gezählt, da Leat die Herkunft der Stempel nicht nennt: { $count }
report-worth-in-stamps =
    Zum Einkaufspreis sind das etwa <b>{ $worth }</b>, wenn alle eingelöst werden.
    <i>Methode: der Einkaufspreis jeder Prämie bei Leat, geteilt durch ihre Stempel, und davon der Durchschnitt. Das sind { $hundred } für 100. Prämien mit Einkaufspreis: { $count } von { $most }.</i>
chart-credits-in-stamps = Stempel
sheet-pdf-is-private-in-stamps = Die Codes sind etwas wert, deshalb geht das PDF nur in den privaten Chat eines Managers.
