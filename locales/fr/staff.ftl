enrol-done = ✅ { $customer } est maintenant membre. Son solde est consultable auprès de @{ $bot }.
enrol-known = { $customer } est déjà membre. Son solde est consultable auprès de @{ $bot }.
enrol-unsure = Leat n’a pas répondu, j’ignore donc si l’inscription est faite. Renvoyez-la, c’est sans risque.
enrol-closed = Les inscriptions sont désactivées. Un responsable peut les activer dans /setup.
enrol-left-over = Je ne peux pas lire « { $text } » comme un numéro de carte ou un nom, je n’ai donc rien fait. Écrivez l’adresse, puis la carte, puis le nom.

lookup-title = 🧑 <b>{ $customer }</b> a <b>{ $balance }</b>
lookup-no-balance = 🧑 <b>{ $customer }</b> · le solde n’a pas pu être chargé
lookup-no-history = ⚠️ L’historique n’a pas pu être chargé. Réessayez dans un instant.
recent-title = 🧾 <b>Dernières transactions</b>
row-customer = { $customer }
row-undone = <i>annulée</i>
quote = Un achat de { $amount } rapporterait <b>{ $credits }</b>. Rien n’a été enregistré.
units-title = <b>Unités</b> : ajoutez-en une après le nombre. Sans unité, il s’agit d’une somme d’argent.
units-row = <code>{ $name }</code> · { $label }
newunit-done = Unité <code>{ $name }</code> ({ $label }) ajoutée. Donnez-lui une règle de gain dans le tableau de bord Leat.
newunit-unsure = Leat n’a pas répondu. Vérifiez avec /units si l’unité a été ajoutée.
help-staff = <b>Commandes de l’équipe.</b> Désignez un client par son adresse e-mail, son numéro de carte, son @pseudo ou le code de sa carte (/card). Encore plus rapide : scannez sa carte avec l’appareil photo de votre téléphone.
help-row = <code>{ $usage }</code> – { $does }
group-main = En caisse
group-corrections = Corrections
group-lookups = Consulter
group-managers = Responsables
group-rare = Plus
help-staff-end = Répondez à un reçu au lieu de saisir sa référence. Le responsable d’une chaîne peut envoyer /bind dans un autre groupe ou sujet pour le rattacher à une autre boutique.
example = Exemple : <code>{ $usage }</code>

id = L’identifiant de ce groupe est <code>{ $id }</code>.
id-to-set = Il n’y a pas encore de groupe de l’équipe. Pour choisir celui-ci, ouvrez le lien affiché par le bot au démarrage ; <code>loyalty-bot doctor</code> l’affiche aussi. Ou indiquez l’identifiant de ce groupe, <code>{ $id }</code>, dans STAFF_CHAT_ID et redémarrez le bot.
live =
    🎉 <b>Le bot est en service</b> et enregistre pour <b>{ $shop }</b>. Les membres de ce groupe forment l’équipe, et ses administrateurs sont les responsables.

    1. Vérifiez les réglages avec /setup. Le fuseau horaire est { $timezone } et la devise { $currency }.
    2. Imprimez une affiche avec /poster pour que les clients s’inscrivent.
    3. Demandez à chacun d’ouvrir @{ $bot } et d’appuyer sur Démarrer. Cette conversation est sa caisse.
live-needs-rights = ⚠️ Nommez-moi administrateur de ce groupe. Sinon, je manque des commandes et j’ignore qui fait partie de l’équipe.
live-which-shop = Ce groupe est désormais celui de l’équipe. Pour quelle boutique doit-il enregistrer ? Un administrateur choisit.
live-no-shops = Ce groupe est celui de l’équipe, mais votre compte Leat n’a pas de boutique. Créez-en une dans le tableau de bord de Leat, puis envoyez /start ici.
live-not-yet = Aucune boutique n’est encore choisie, rien n’a donc été enregistré. Envoyez /start dans le groupe de l’équipe.
bind-choose = Pour quelle boutique enregistrer les commandes envoyées ici ?
bind-search = Il y en a { $count }. Pour chercher, envoyez /bind avec une partie du nom.
bind-done = Les commandes envoyées ici sont désormais enregistrées pour <b>{ $shop }</b>. Tous les membres de ce groupe comptent comme membres de l’équipe. /unbind y met fin.
bind-main-group = Le groupe principal enregistre pour la boutique choisie pour lui, ou pour LEAT_SHOP_UUID si ce réglage existe. Envoyez /bind dans un autre groupe ou dans un sujet.
unbind-done = Ce chat n’est plus rattaché à sa propre boutique.
unbind-nothing = Ce chat n’est pas rattaché à sa propre boutique.
poster-caption = Imprimez-la en A5 ou plus grand. /report compte les inscriptions qu’elle apporte.
poster-left-out = ⚠️ Je n’ai pas pu imprimer « { $text } », qui manque donc. La police n’a que des lettres latines, grecques et cyrilliques.
poster-cut-short = ⚠️ « { $text } » est trop long pour l’affiche et a été raccourci.
poster-unread = ⚠️ Le système de fidélité n’a pas répondu à tout : le nom, les couleurs ou la récompense peuvent manquer ou être périmés. Vérifiez avant d’imprimer, ou réessayez dans un instant.
poster-languages = La même affiche dans une autre langue :
poster-closed = ⚠️ Les inscriptions sont désactivées, elle ne sert donc qu’aux membres. Voir /setup.
poster-name-too-long = Le nom d’une affiche ne doit pas dépasser { $most } caractères.
poster-not-sent = Telegram n’a pas accepté l’affiche. Réessayez, ou envoyez /poster dans votre conversation avec moi.
alert-key = 🚨 <b>Leat refuse la clé API du bot.</b> Elle a peut-être expiré. Les ventes restent en file d’attente un jour au maximum et les clients ne peuvent pas voir leur solde. Transférez ce message à votre installateur, qui doit créer une nouvelle clé dans le tableau de bord Leat et l’indiquer dans LEAT_API_KEY.
alert-inactive = 🚨 <b>Selon Leat, le compte ou son programme de fidélité n’est pas actif.</b> Rien ne peut être enregistré tant que le propriétaire ne l’a pas activé dans le tableau de bord Leat.
alert-no-portal = 🚨 <b>Leat ne peut pas envoyer de codes par e-mail</b>, les clients ne peuvent donc pas lier leur compte. Le propriétaire doit activer le Contacts Portal dans le tableau de bord Leat.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Réglages de la boutique</b>. Appuyez sur celui à modifier.
setup-row = { $option } : <b>{ $value }</b>
setup-or-type = Choisissez une valeur, ou saisissez la vôtre : <code>{ $usage }</code>
setup-changed = ⚙️ { $name } a modifié <b>{ $option }</b> : { $old } devient <b>{ $new }</b>.
setup-confirmed = ⚙️ { $name } a confirmé <b>{ $option }</b> : cela reste <b>{ $new }</b>.
setup-unknown = Ce réglage n’existe pas. Choisissez parmi : { $choices }.
setup-invalid = « { $text } » ne convient pas à ce réglage, rien n’a donc changé. /setup propose des valeurs valables.
setup-no-zone = Je ne connais pas de fuseau horaire pour « { $text } », rien n’a donc changé. Essayez votre pays, sa capitale ou les boutons de /setup.
setup-several = « { $text } » peut désigner plusieurs choses, rien n’a donc changé. Touchez le bon choix : { $choices }.
value-on = Oui
value-off = Non
value-as-in-leat = le mot de Leat
option-timezone = Fuseau horaire
about-timezone = Il détermine l’heure sur les reçus et le début de la journée pour les rapports et les limites.
option-currency = Devise
about-currency = Les montants, même anciens, sont lus et affichés dans cette devise. Rien n’est converti.
option-language = Langue
about-language = Pour les groupes de l’équipe, et pour les clients dont je ne parle pas la langue.
option-word = Nom des points
about-word = Le nom que je donne aux points, pour les clients et l’équipe. Les pages et e-mails de Leat gardent le leur.
option-joining = Inscriptions
about-joining = Permet aux clients de s’inscrire dans la conversation, et à l’équipe d’inscrire des membres.
option-receipts = Reçus de caisse dans le groupe
about-receipts = Le groupe reçoit-il une copie silencieuse de ce que l’équipe enregistre en privé ? Ce qui demande un responsable arrive toujours, et sonne.
button-serving = 🪪 Servir tout le monde
setup-serving = 🪪 <b>Servir tout le monde.</b> Chacun de ces réglages aide plus de clients, avec un risque. Touchez-en un pour le modifier.
option-names = Recherche par nom ou téléphone
about-names = L’équipe peut trouver un membre par son nom ou son numéro de téléphone. Le risque : je garde alors les noms de vos membres, chaque employé peut les chercher, et dans la hâte on peut choisir un homonyme.
option-cards = La carte plastique suffit
about-cards = Quiconque présente une carte plastique active obtient des récompenses sur son solde, sans responsable. Le risque : celui qui trouve la carte ou connaît son numéro peut dépenser ce solde tant qu’elle n’est pas bloquée.
option-onetap = Inscription sans adresse
about-onetap = Tant que les inscriptions sont ouvertes, les clients s’inscrivent d’un geste, sans adresse e-mail. Le risque : vous ne pouvez pas leur écrire par e-mail, ils perdent leur solde s’ils perdent leur compte Telegram, et chacun compte dans votre abonnement Leat.
option-approval = Accord au-delà de
about-approval = L’opération d’un employé qui dépasse ce nombre de points attend un responsable.
option-daily = Limite par jour
about-daily = Les points qu’un employé peut attribuer en un jour sans responsable.
option-undo = Minutes pour annuler
about-undo = Pendant ce délai, un employé peut annuler sa propre transaction sans responsable.
option-most = Montant maximal
about-most = Une vente plus élevée est refusée comme faute de frappe, quel qu’en soit l’auteur.

report-title = 📊 <b>Rapport · { $period }</b>
report-against = Entre parenthèses : { $period }.
report-so-far = Jusqu’ici. Entre parenthèses : { $period }, au même stade.
report-beside = { $name } : <b>{ $now }</b> { $trend } ({ $before })
report-sales = Ventes aux membres
report-turnover = Chiffre d’affaires
report-without-amount = Ventes sans montant, hors chiffre d’affaires : { $count }
report-unclear = Non comptées comme ventes, car Leat ne dit pas d’où viennent les points : { $count }
report-without-member = Ventes dont le membre est inconnu : { $count }
report-buyers = Membres ayant acheté
report-new = – nouveaux
report-returning = – déjà clients
report-unknown = – indéterminés
report-incomplete = ⚠️ Je ne connais les ventes de la caisse que depuis le { $when } : les chiffres antérieurs peuvent être trop bas.
report-no-till = ⚠️ Je n’ai pas encore pu lire l’historique de Leat : les ventes de la caisse manquent.
report-behind = ⚠️ La caisse est connue jusqu’à { $when }. Je n’ai pas pu lire Leat depuis, les achats suivants manquent donc.
report-reading = ⏳ Je lis encore les membres et leur historique chez Leat : ces chiffres peuvent changer. Surtout, trop de clients peuvent passer pour nouveaux.
report-corrected = ↩️ Corrections de jours antérieurs : <b>{ $credits }</b>
report-corrected-sales = ↩️ Corrections de jours antérieurs : <b>{ $credits }</b>, et { $turnover } de chiffre d’affaires
report-which-shop = Le rapport de quelle boutique ?
report-no-such-shop = « { $text } » n’est pas une boutique que je connais. Après la période, vous pouvez nommer l’une de celles-ci : { $choices }.
report-several-shops = « { $text } » correspond à plusieurs boutiques : { $choices }. Complétez le nom, ou utilisez les boutons sous un rapport.
report-shops-unread = Je ne peux pas lire les noms des boutiques chez Leat pour le moment. Le rapport de toutes les boutiques reste disponible.
report-members =
    👥 <b>Membres à ce jour, toutes boutiques</b>
    En tout : <b>{ $members }</b>
    Liés dans Telegram : <b>{ $linked }</b>
    Ont accepté les nouvelles : <b>{ $agreed }</b>
report-return = <b>Revenus dans les 30 · 60 · 90 jours après leur premier achat</b>
report-return-row = { $month }, sur { $count } : { $shares }
report-return-open = <i>* Pour l’instant : tous n’ont pas encore eu ce délai.</i>
report-listed = <i>Dernière lecture de toute la liste des membres de Leat : { $when }. Depuis, je suis les transactions.</i>
report-no-list = ⚠️ Leat ne me donne pas sa liste de membres : je ne peux dire ni leur nombre ni ce qu’ils détiennent.
report-missed = ⚠️ Membres que Leat compte sans les lister, et qui manquent ici : { $count }
report-outstanding = 💰 En circulation à ce jour, toutes boutiques : <b>{ $credits }</b>
report-worth =
    Au prix de revient, cela fait environ <b>{ $worth }</b> si tout est dépensé.
    <i>Méthode : le prix de revient de chaque récompense chez Leat, divisé par ses points, puis la moyenne. Soit { $hundred } pour 100. Récompenses avec un prix de revient : { $count } sur { $most }.</i>
report-no-worth = Leur valeur est inconnue, car aucune récompense n’a de prix de revient. Vous pouvez le saisir dans le tableau de bord de Leat.
report-worth-unread = ⚠️ Je n’ai pas pu lire les prix de revient chez Leat : je ne peux donc pas en donner la valeur.
report-no-balance = ⚠️ Soldes qui manquent ici, car je dois encore les lire : { $count }
report-staff-title = 🏪 <b>Boutiques et équipe · { $period }</b>
report-legend = 🟩 attribués 🟦 dépensés 🟥 repris
report-nothing = Je ne connais aucune opération sur cette période.
report-joined-elsewhere = Inscrits qui ne comptent pour aucune boutique ni aucun employé, par exemple via une affiche : { $count }
report-joins = <b>Inscrits par</b>
source-chat = La conversation
source-counter = Le comptoir
source-token = Un lien cadeau
source-friend = Un parrainage
source-poster = Une affiche
source-named-poster = L’affiche « { $name } »
report-rewards = <b>Récompenses préférées</b>
report-totals =
    🟩 Attribués : <b>{ $issued }</b>
    🟦 Dépensés : <b>{ $spent }</b>
    🟥 Annulés, remboursés ou déduits : <b>{ $reversed }</b>
report-by-employee = <b>Par employé</b>
report-by-shop = <b>Par boutique</b>
report-row = { $name } : 🟩 { $issued } 🟦 { $spent } 🟥 { $reversed }
report-row-trade = ↳ Ventes : { $count } · <b>{ $turnover }</b> · Inscrits : { $added }
report-customers = Clients, dans le chat
report-outside = Caisse et portail
report-tokens = <b>Liens cadeaux créés</b> (comptés ci-dessus une fois récupérés)
report-token-row = { $name } : { $count } · environ { $credits }
report-flags = <b>À regarder de près</b>
report-flag =
    { $count ->
        [one] 🚩 { $name } a crédité { $customer } { $count } fois ({ $credits })
       *[other] 🚩 { $name } a crédité { $customer } { $count } fois ({ $credits })
    }
report-open = ⏳ Opérations en cours : { $count } ({ $refs }). Voir /pending.
report-more-flags = … et { $count } de plus. /export les contient tous.
report-more-in-private = Une partie de ce rapport est réservée aux responsables, et je ne peux pas encore vous écrire. Ouvrez @{ $bot } et envoyez-y /report.
digest-title = 🌅 <b>Résumé quotidien · { $day }</b>
digest-trade =
    Ventes aux membres : <b>{ $sales }</b>
    Chiffre d’affaires : <b>{ $turnover }</b>
    Visiteurs : <b>{ $visitors }</b>
digest-unchecked = ⚠️ L’historique de Leat est trop long pour être lu : cette journée n’a donc pas été vérifiée.
digest-agrees = ✅ Le journal et l’historique de Leat concordent. Opérations comparées : { $count }.
digest-differences =
    { $count ->
        [one] ⚠️ { $count } écart entre le journal et l’historique de Leat :
       *[other] ⚠️ { $count } écarts entre le journal et l’historique de Leat :
    }
digest-missing = <code>{ $ref }</code> : le journal indique { $ours }, mais l’opération ne figure pas dans l’historique de Leat.
digest-differs = <code>{ $ref }</code> : le journal indique { $ours }, mais Leat indique { $theirs }.
digest-extra = <code>{ $ref }</code> : Leat a une autre transaction de { $theirs } avec cette référence, qui ne figure pas dans le journal.
digest-unsettled = <code>{ $ref }</code> : le résultat est toujours inconnu. Voir /pending.
export-caption = Le journal d’audit du { $first } au { $last } contient des adresses e-mail de clients : gardez-le confidentiel.
export-sent = J’ai envoyé l’export à { $name } en privé. Opérations : { $count }.
export-start-first = Je ne peux pas encore vous écrire. Ouvrez @{ $bot }, appuyez sur « Démarrer », puis renvoyez /export ici.

## The report's chart. No markup.

chart-title = Rapport · { $period }
chart-turnover = Chiffre d’affaires : { $amount }
chart-credits = Points
chart-issued = Attribués
chart-spent = Dépensés
chart-reversed = Repris
chart-left-out = ⚠️ La police du graphique ne contient pas « { $text } », qui n’y figure donc pas.

span-today = jour
span-yesterday = hier
span-week = semaine
span-this-week = cette semaine
span-last-week = semaine dernière
span-month = mois
span-this-month = ce mois
span-last-month = mois dernier
span-year = année
span-this-year = cette année
span-last-year = année dernière
span-all = tout
span-a-month = ou le nom d’un mois

column-time = Date et heure
column-reference = Référence
column-kind = Type
column-state = État
column-credits = Mouvement de points
column-amount = Montant
column-unit = Unité
column-customer = Client
column-contact = Contact Leat
column-employee = Employé
column-employee-id = Identifiant Telegram
column-approver = Approuvé par
column-reason = Motif
column-reward = Récompense
column-original = Opération d’origine
column-shop = Boutique
column-transaction = Transaction Leat
column-problem = Problème
column-turnover = Chiffre d’affaires

cell-sale = vente
cell-give = don
cell-take = retrait
cell-refund = remboursement
cell-reverse = annulation
cell-redeem = récompense obtenue
cell-spend = récompense au comptoir
cell-unredeem = récompense annulée
cell-token = lien cadeau
cell-claim = lien cadeau utilisé
cell-collect = remise
cell-voucher = bon
cell-issue = bon émis
cell-queued = en file d’attente
cell-asking = en attente de réponse
cell-held = en attente d’un responsable
cell-sent = envoyé
cell-unknown = inconnu
cell-done = enregistré
cell-refused = refusé
cell-cancelled = abandonné
cell-money = montant d’achat

## The printed poster. No markup.

poster-headline = Chaque visite vous rapproche d’une récompense
poster-reward = { $title } pour { $price }
poster-no-reward = Cumulez à chaque achat
poster-scan = Scannez pour nous rejoindre
poster-how = C’est gratuit. Il vous suffit de Telegram et d’une adresse e-mail.
