# Model-written translation of ../en/staff.ftl.

what-sale = Vente de { $amount }
what-give = Cadeau de { $credits }
what-take = Déduction de { $credits }
what-refund = Remboursement de { $amount } sur { $original }
what-reverse = Annulation de { $original }
what-redeem = Récompense : { $title }
what-spend = Récompense au comptoir : { $title }
what-unredeem = Annulation de { $original } ({ $title })
what-token = Lien cadeau pour { $amount }
what-claim = Récupération d’un lien cadeau pour { $amount }
what-collect = Remise au client : { $title }
what-voucher = Bon : { $title }
what-issue = Bon joint à une annonce : { $title }
what-with-credits = { $what }, { $credits }

receipt-head = { $icon } <b>{ $what }</b> · { $customer }
receipt-change = <b>{ $credits }</b>
receipt-change-balance = <b>{ $credits }</b> · nouveau solde : { $balance }
receipt-reason = Motif : { $reason }
receipt-by = par { $name }
receipt-approved = approuvé par { $name }
receipt-late = ⚠️ <b>Enregistrement tardif.</b> Leat a enregistré ce qui ressemble à { $ref } après la décision d’un responsable. Si le client l’a maintenant en double, ou ne devrait pas l’avoir, annulez cette opération-ci.
the-customer = le client
no-customer = aucun client indiqué
card-ending = carte …{ $digits }
status-queued = En file d’attente. Rien n’a encore été enregistré ; le résultat s’affichera dans ce message.
status-delayed = En file d’attente : Leat est injoignable. L’opération sera enregistrée automatiquement au retour de Leat, ne la renvoyez donc pas.
status-key = En file d’attente : Leat refuse la clé du bot, prévenez le propriétaire. L’opération passera une fois la clé renouvelée ; ne la renvoyez pas.
status-confirming = Confirmation en cours auprès de Leat. Ne renvoyez pas l’opération ; le résultat s’affichera dans ce message.
status-unknown =
    Leat n’a pas répondu et je ne sais pas si l’opération a été enregistrée. { $similar ->
        [0] Je ne vois rien de semblable chez Leat.
        [one] Une transaction chez Leat lui ressemble.
       *[other] { $similar } transactions chez Leat lui ressemblent.
    } Je continue de chercher. Un responsable peut vérifier dans le tableau de bord Leat et décider.
status-restored = Cette opération provient d’une sauvegarde et je ne sais pas si elle a été enregistrée depuis. Transactions semblables chez Leat : { $similar }. Je continue de chercher. Un responsable peut vérifier dans le tableau de bord Leat et décider.
status-from-a-backup = L’opération était en cours lors d’une sauvegarde ; elle a donc peut-être été effectuée plus tôt.
status-held = En attente de l’approbation d’un responsable ({ $credits }) : { $reason }. La demande expire le { $until }.
status-failed = Rien n’a été enregistré. { $cause }
status-undone = Opération annulée par { $ref }.
status-vouched = Leat n’a pas confirmé l’opération ; selon { $name }, elle a été enregistrée.
status-token-sent = Vaut environ { $credits }. Le lien est envoyé au client en privé, et l’attend s’il n’a pas encore lié son compte.
status-token-open = Vaut environ { $credits }. Le lien et son QR code suivent.
status-hand-over = C’est réglé. Remettez-la maintenant.
status-code-sent = Cette récompense est un code. Le client le trouve dans /wallet une fois son compte lié.
status-retype = Mauvais montant ? Répondez à ce message avec le bon, dans les { $minutes } min.
status-booked-as = Cette vente a depuis été saisie sous { $ref }.
status-slip = ⚠️ L’adresse ressemble à une faute de frappe pour { $meant }.
status-token-instead = Ou envoyez /token avec le montant : le client scanne le QR code et récupère ses points à table.
call-a-manager = 🔔 Il faut un responsable : <b>{ $what }</b> · { $customer } ({ $ref }). Voir son reçu plus haut, ou /pending.
token-to-show =
    🎟 Vaut les points d’un achat de { $amount } ({ $ref }). Ils vont à la première personne qui les récupère avec le lien, une seule fois.
    { $link }
token-without-telegram = Pas de Telegram ? <a href="{ $link }">C’est aussi possible sur le site.</a>
question-again = Même client et même montant qu’il y a moins d’une minute. Enregistrer une nouvelle fois ?
question-meanwhile = Pendant l’attente, le même montant a été saisi de nouveau pour ce client. Enregistrer aussi celui-ci ?
question-mirror = L’historique de Leat contient une transaction plus récente qui ressemble à une annulation de celle-ci, faite en dehors du bot. Continuer quand même ?
question-refund-mirror = L’historique de Leat contient une transaction faite en dehors du bot, qui ressemble à l’annulation d’un remboursement de cette vente. Tenir ce remboursement pour annulé et continuer ?
question-collected = Cette récompense a déjà été remise. Rendre quand même les points ?
question-digital = Le client a déjà reçu le code de cette récompense et l’a peut-être utilisé. Rendre les points quand même ?
question-paid-back = L’historique de Leat contient une transaction plus récente qui ressemble à une annulation de cette récompense : les points ont peut-être été rendus. La remettre quand même ?
question-unusual = C’est bien plus que la vente habituelle de cette boutique, d’environ { $usual }. Le montant est-il juste ?
question-part = Le motif mentionne « { $text } », mais ceci annule toute la vente. Pour une partie, utilisez /refund. Tout annuler ?
question-amount = Le motif mentionne { $text }, qui n’est pas le montant ci-dessus. Le montant ci-dessus est-il juste ?
question-which = Votre message cite un autre client ou une autre référence que le reçu auquel vous avez répondu. Continuer avec l’opération ci-dessus ?
question-address = Aucun membre n’a cette adresse, qui ressemble à une faute de frappe pour { $text }. Créer le lien pour l’adresse saisie ?
question-customer = En attente de l’accord du client dans sa conversation. Ne la remettez pas encore.
held-large = l’opération dépasse la limite par opération
held-daily = l’opération dépasserait la limite quotidienne de cet employé
held-foreign = l’opération annule la transaction de quelqu’un d’autre
held-old = l’opération annule une transaction plus ancienne
held-elsewhere = l’opération annule une transaction qui n’est pas de cette succursale ; un responsable du groupe principal décide donc
held-left = la personne qui l’a demandée ne fait plus partie de l’équipe
held-unlinked = le client n’a pas montré de code de carte et n’a pas lié son compte, je ne peux donc pas lui demander
held-restored = l’opération provient d’une sauvegarde et a peut-être été enregistrée depuis, vérifiez donc d’abord avec /lookup
ended-waiting = L’opération a expiré en file d’attente, car Leat était injoignable. Veuillez réessayer.
ended-unanswered = La demande a expiré sans réponse.
ended-withdrawn = La demande a été retirée.
ended-declined = { $name } a refusé la demande.
ended-by-customer = Le client a refusé.
ended-dropped = Leat n’a jamais confirmé l’opération et { $name } l’a abandonnée. Si elle est finalement enregistrée, je le signalerai.
ended-but-landed = L’opération a finalement été enregistrée, sous la référence { $ref }.
edit-stands = ✏️ Modifier ne change rien. <b>{ $what }</b> pour { $customer } ({ $ref }) reste comme envoyé d’abord. Pour corriger, utilisez les boutons du reçu, puis envoyez un nouveau message.

pending-title = ⏳ <b>Opérations en cours : { $count }</b>
pending-none = Aucune opération en cours.
pending-decided = C’est noté. Le reçu de { $ref } affiche le résultat.
pending-row =
    <code>{ $ref }</code> · <b>{ $what }</b> · { $customer }
    { $state } · créée il y a { $age }
state-queued = En file d’attente
state-asking = En attente d’un oui ou d’un non
state-held = En attente d’un responsable
state-sent = Envoi en cours
state-unknown = Résultat inconnu

counter-title = 🧑 <b>{ $customer }</b>
counter-balance = Solde : { $balance }
counter-no-balance = Leat est injoignable, le solde est donc inconnu. Une vente sera mise en file d’attente.
counter-shop = Enregistrement pour { $shop }
counter-prompt = <b>Saisissez le montant</b> de la vente, par exemple 12,50.
counter-closed = Aucun scan n’est en cours : rien n’a été enregistré. Scannez d’abord la carte du client.
counter-ended = Ce scan est terminé ; aucune vente n’y a été enregistrée.
counter-other-scan = Ce montant concerne un scan précédent : rien n’a été enregistré. Le scan en cours est { $customer } : saisissez son montant sans répondre, ou rescannez la carte précédente.
counter-still-open = Rien n’a été enregistré. Le prochain montant ira à { $customer }.
counter-no-command = Un scan est en cours : aucune commande n’est nécessaire ici. Saisissez seulement le montant, par exemple 12,50.
counter-retype = ✏️ <b>Saisissez le bon montant</b> pour { $customer } dans les { $minutes } min, ou annulez.
retype-no-longer = Rien n’a été enregistré : ce reçu n’accepte plus de montant, ou pas dans cette boutique. Utilisez /sale.
counter-desk-changed = Vous n’enregistrez plus pour la boutique de ce scan : rien n’a été enregistré. Scannez de nouveau la carte.
counter-restored = J’ai été restauré depuis une sauvegarde après ce scan. Vérifiez avec /lookup dans le groupe de l’équipe si la vente y figure ; sinon, rescannez la carte.
card-expired = Ce code de carte a expiré ou a été remplacé. Demandez au client d’appuyer sur « Actualiser ».

## The till: an employee's own chat

till-home =
    🧾 <b>Cette conversation est votre caisse.</b>
    Scannez la carte d’un client avec l’appareil photo, ou saisissez son code.
    Ou saisissez qui et combien : <code>anna@example.com 12,50</code>
    /help liste toutes les commandes.
till-not-understood = Je n’ai pas compris, rien n’a donc été enregistré.
till-address =
    Rien n’a été enregistré. Pour une vente, saisissez le montant après l’adresse : <code>{ $email } 12,50</code>
    Pour les récompenses d’un client, utilisez /redeem.

## Spending a customer's credits, and adding a member

spend-choose = Quelle récompense ?
spend-nothing = Aucune récompense n’est encore à portée.
spend-confirm =
    🎁 <b>{ $title }</b> pour <b>{ $price }</b> ?
    Il restera { $left } à { $customer }.
spend-needs-consent = Sans le code de sa carte, le client confirme dans sa conversation. S’il n’a pas lié son compte, il faut un responsable.
spend-expired = Ceci a expiré et rien n’a été débité. Scannez la carte ou renvoyez /redeem.
spend-forgotten = Cette confirmation ne fonctionne plus. /lookup indique si la récompense a été enregistrée.
spend-not-yours = Un collègue s’occupe de ce client. Envoyez /redeem vous-même.
spend-out-of-reach = Le client ne peut plus obtenir cette récompense : son solde est insuffisant, ou elle n’est plus disponible.
enrol-done = ✅ { $customer } est maintenant membre. Son solde est consultable auprès de @{ $bot }.
enrol-known = { $customer } est déjà membre. Son solde est consultable auprès de @{ $bot }.
enrol-unsure = Leat n’a pas répondu, j’ignore donc si l’inscription est faite. Renvoyez-la, c’est sans risque.
enrol-closed = Les inscriptions sont désactivées. Un responsable peut les activer dans /setup.

## A customer's question

customer-asks =
    💬 <b>{ $customer }</b> écrit :
    { $text }

    Répondez à ce message et je transmettrai votre réponse.
answer-sent = ✉️ Votre réponse a été envoyée au client.
answer-only-text = Je ne peux transmettre que du texte, rien n’a donc été envoyé.
answer-too-long = C’est trop long pour être transmis. Ne dépassez pas { $most } caractères.
answer-blocked = Votre réponse n’est pas arrivée : le client a bloqué le bot ou quitté Telegram.

lookup-title = 🧑 <b>{ $customer }</b> a <b>{ $balance }</b>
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
poster-languages = La même affiche dans une autre langue :
poster-closed = ⚠️ Les inscriptions sont désactivées, elle ne sert donc qu’aux membres. Voir /setup.
poster-name-too-long = Le nom d’une affiche ne doit pas dépasser { $most } caractères.
poster-not-sent = Telegram n’a pas accepté l’affiche. Réessayez, ou envoyez /poster dans votre conversation avec moi.
alert-key = 🚨 <b>Leat refuse la clé API du bot.</b> Elle a peut-être expiré. Les ventes restent en file d’attente un jour au maximum et les clients ne peuvent pas voir leur solde. Le propriétaire doit créer une nouvelle clé dans le tableau de bord Leat et l’indiquer dans LEAT_API_KEY.
alert-inactive = 🚨 <b>Selon Leat, le compte ou son programme de fidélité n’est pas actif.</b> Rien ne peut être enregistré tant que le propriétaire ne l’a pas activé dans le tableau de bord Leat.
alert-no-portal = 🚨 <b>Leat ne peut pas envoyer de codes par e-mail</b>, les clients ne peuvent donc pas lier leur compte. Le propriétaire doit activer le Contacts Portal dans le tableau de bord Leat.

## /setup. An option's name and its values are also on buttons, so they take no markup.

setup-title = ⚙️ <b>Réglages de la boutique</b>. Appuyez sur celui à modifier.
setup-row = { $option } : <b>{ $value }</b>
setup-or-type = Choisissez une valeur, ou saisissez la vôtre : <code>{ $usage }</code>
setup-changed = ⚙️ { $name } a modifié <b>{ $option }</b> : { $old } devient <b>{ $new }</b>.
setup-unknown = Ce réglage n’existe pas. Choisissez parmi : { $choices }.
setup-invalid = « { $text } » ne convient pas à ce réglage, rien n’a donc changé. /setup propose des valeurs valables.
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
report-buyers = Membres ayant acheté
report-new = – nouveaux
report-returning = – déjà clients
report-incomplete = ⚠️ Je ne connais les ventes de la caisse que depuis le { $when } : les chiffres antérieurs peuvent être trop bas.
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

span-today = jour
span-yesterday = hier
span-week = semaine
span-month = mois
span-year = année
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
