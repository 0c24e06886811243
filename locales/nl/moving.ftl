welcome-onetap =
    <b>Nieuw hier?</b> Tik op ‘Lid worden’ en je kaart staat klaar. Het is gratis.
    Al lid? Stuur me je <b>e-mailadres</b>.
ask-address-or-join = Nieuw hier? Tik op ‘Lid worden’; daar is geen adres voor nodig.
poster-how-onetap = Gratis, met één tik in Telegram.
onetap-joined = ✅ <b>Je doet mee.</b>
onetap-closed = Lid worden zonder adres staat uit. Stuur /start om te zien wat wel kan.
onetap-unsure = Het spaarsysteem heeft dat niet bevestigd. Tik nog eens op ‘Lid worden’; je krijgt geen tweede kaart.
onetap-refused = Het spaarsysteem wil je niet aanmelden zonder adres. Stuur me je e-mailadres of vraag het aan de kassa.
onetap-too-often = Je bent binnen een uur meerdere keren lid geworden. Probeer het later opnieuw.
onetap-has-address = Je bent al eerder lid geworden, en dat account heeft nu een e-mailadres.
invited-needs-address = De uitnodiging telt alleen als je lid wordt met een e-mailadres.
button-join-uninvited = Lid worden zonder adres en uitnodiging
settings-no-address = Je kaart heeft geen e-mailadres en hoort dus alleen bij dit Telegram-account.
unlink-no-address =
    Je kaart ontkoppelen? <b>Die heeft geen e-mailadres, dus geen code brengt je saldo terug.</b> Dat kan alleen met ‘Lid worden’ in dit Telegram-account, zolang de winkel dat aanbiedt.

    Wissen haalt ook je Telegram-identiteit uit de gegevens van deze bot; alleen de cijfers blijven.
erase-strands = ⚠️ <b>Als je wist, ben je je kaart zonder adres voorgoed kwijt</b>, met <b>{ $balance }</b> en alle beloningen en vouchers erop.
erase-strands-unread = ⚠️ <b>Als je wist, ben je je kaart zonder adres voorgoed kwijt</b>, met het saldo en alle beloningen en vouchers erop.
erase-needs-leat = Je gegevens zijn nog niet gewist: het spaarsysteem heeft niet bevestigd dat het je kaart is vergeten. Probeer het zo opnieuw.
address-question = ✉️ Een e-mailadres aan je kaart toevoegen? Dan houd je je saldo, ook als je dit Telegram-account kwijtraakt. Ik vraag het maar één keer; het kan ook in /settings.
button-add-address = ✉️ Adres toevoegen
button-not-now = Nu niet
ask-address-to-add = Stuur me je <b>e-mailadres</b>, dan mail ik je een code om het aan je kaart toe te voegen.
code-sent-to-move = 📬 Ik heb een code aangevraagd voor { $email }. <b>Typ die hier</b> binnen 10 minuten.
address-is-final = Je kaart en een account met dat adres worden dan voorgoed één. Gebruik dus alleen je eigen adres.
address-proven = 👍 Dat is de juiste code voor { $email }.
relink-or-move = Wil je je saldo houden onder het nieuwe adres, verhuis het dan. Een manager moet dat goedkeuren.
button-move-to = Alles verhuizen naar { $email }
button-move = Alles verhuizen
button-switch = Alleen van account wisselen
button-withdraw-move = Verzoek intrekken
move-standing = { $email }: <b>{ $balance }</b>
move-or-switch =
    <b>Alles verhuizen</b> maakt van beide één account, onder { $new }. Een manager moet het goedkeuren en het is definitief.
    <b>Alleen wisselen</b> koppelt { $new } meteen en laat je saldo op { $old } staan.
move-choice-stale = Deze keuze is verlopen of al gemaakt. Met /link begin je opnieuw.
move-under-way = Een verhuizing van dit account loopt nog ({ $ref }). Wacht tot het bericht daarover de uitkomst toont.
move-finishing = Je account verhuist nu naar het nieuwe adres. Probeer het zo opnieuw.
move-not-theirs = Het account is niet meer gekoppeld aan wie om de verhuizing vroeg.
move-address-changed = Het account met het nieuwe adres is veranderd sinds de code is ingevoerd. Er is een nieuwe code nodig.
what-address = Adres toevoegen
what-merge = Verhuizing naar een nieuw adres
cell-address = adres toegevoegd
cell-merge = accounts samengevoegd
state-with-leat = Leat is ermee bezig
my-move-open = ⏳ <b>Verhuizen naar { $email }</b>
my-move-held = Dit wacht op een manager, tot { $until }. Blijf je kaart gebruiken; ik werk dit bericht bij ({ $ref }).
my-move-queued = Het spaarsysteem moet dit nog bevestigen. Blijf je kaart gebruiken; ik werk dit bericht bij ({ $ref }).
my-move-accepted = Het spaarsysteem is ermee bezig; dat kan een paar minuten duren. Blijf je kaart gebruiken; ik werk dit bericht bij ({ $ref }).
my-move-with-staff = Dit duurt langer dan normaal, dus ik heb het personeel gevraagd te kijken. Blijf je kaart gebruiken; ik werk dit bericht bij ({ $ref }).
my-move-done = ✅ <b>Je account staat nu op { $email }.</b>
move-no-address = geen adres
move-route = { $old } → { $new }
status-move-held = De klant heeft beide adressen bewezen en wil de twee accounts samenvoegen, met samen { $total }. <b>Dat is definitief</b> en wacht dus op goedkeuring van een manager. Het verzoek verloopt { $until }.
status-move-accepted = Leat heeft het aangenomen en heeft een paar minuten nodig. Je kunt de klant gewoon helpen.
status-move-slow = Leat heeft het aangenomen, maar ik zie nog niet dat de twee accounts één zijn. Ik blijf kijken. Een manager kan in het dashboard van Leat kijken en beslissen.
status-move-unknown = Ik weet niet of Leat het verzoek heeft gekregen en zie niet dat de twee accounts één zijn. Ik blijf kijken. Een manager kan in het dashboard van Leat kijken en beslissen.
move-after-all = Leat heeft de verhuizing toch uitgevoerd. Zie { $ref }.
receipt-late-final = ⚠️ <b>Laat aangekomen.</b> Leat heeft { $ref } uitgevoerd nadat een manager erover had beslist.
move-checking = Ik controleer of de saldo’s kloppen.
move-adds-up = De saldo’s kloppen: <b>{ $balance }</b>.
move-differs = ⚠️ De saldo’s kloppen niet. Na de verhuizing verwacht: <b>{ $expected }</b>. Gevonden: <b>{ $found }</b>.
move-prepaid-differs = ⚠️ Tegoed: <b>{ $expected }</b> voor de verhuizing en <b>{ $found }</b> erna.
move-missing-vouchers = ⚠️ Vouchers die niet zijn meegekomen: { $count }
move-missing-cards = ⚠️ Pasjes die niet zijn meegekomen: { $count }
move-missing-rewards = ⚠️ Op te halen beloningen die niet zijn meegekomen: { $count }
my-move-shop-told = Ik meld dit ook aan een manager en heb zelf niets geboekt.
move-nothing-booked = Ik heb niets geboekt. Een manager kan in het dashboard van Leat kijken en het rechtzetten. Een uur lang meld ik het als de rest vanzelf aankomt.
move-arrived-late = ✅ Nu klopt alles: <b>{ $balance }</b>.
move-undo-amends = Heeft iemand het met /give goedgemaakt, draai dat dan terug.
my-move-unchecked = ⚠️ Ik kon niet controleren of de saldo’s kloppen. Kijk in /balance en laat het de winkel weten als er iets mist.
move-unchecked = ⚠️ Ik kon niet controleren of de saldo’s kloppen. Een manager kan in het dashboard van Leat kijken.
my-move-check-title = <b>Over je verhuizing naar een nieuw adres</b> ({ $ref })
move-check-title = 🔔 <b>Voor een manager: twee accounts zijn samengevoegd</b> · { $customer } ({ $ref })
move-check-contact = Contact bij Leat: <code>{ $contact }</code>
