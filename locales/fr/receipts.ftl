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
status-handover-held = Ne le remettez pas encore. Un responsable doit l’approuver : { $reason }. La demande expire le { $until }.
status-failed = Rien n’a été enregistré. { $cause }
status-undone = Opération annulée par { $ref }.
status-vouched = Leat n’a pas confirmé l’opération ; selon { $name }, elle a été enregistrée.
status-token-sent = Vaut environ { $credits }. Le lien est envoyé au client en privé, et l’attend s’il n’a pas encore lié son compte.
status-token-open = Vaut environ { $credits }. Le lien et son QR code suivent.
status-hand-over = C’est réglé. Remettez-la maintenant.
status-code-sent = Cette récompense est un code. Le client le trouve dans /wallet une fois son compte lié.
status-retype = Mauvais montant ? Répondez à ce message avec le bon, dans les { $minutes } min.
status-retype-own = Mauvais montant ? Répondez à ce message avec le bon.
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
ended-with-its-announcement = Il n’a pas été redemandé, car son annonce ne part pas à ce client pour le moment.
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

my-redeemed = ✅ <b>{ $title }</b> : c’est à vous, pour { $credits }.
my-collection-code = Présentez ce code au comptoir : <code>{ $code }</code>
my-digital-code = Votre code : <code>{ $code }</code>
my-expiry = À retirer avant le { $when }.
my-claimed = 🎉 Vous avez récupéré <b>{ $credits }</b>
my-delayed =
    ⏳ <b>{ $what }</b>
    C’est en file d’attente, et rien n’a encore été enregistré. Je continue d’essayer et je mettrai ce message à jour ({ $ref }).
my-confirming =
    ⏳ <b>{ $what }</b>
    Confirmation en cours. Inutile de réessayer : je mettrai ce message à jour ({ $ref }).
my-with-staff =
    ⏳ <b>{ $what }</b>
    Je n’ai pas pu confirmer cette opération, j’ai donc demandé à l’équipe de vérifier. Merci de ne pas réessayer : je mettrai ce message à jour ({ $ref }).
my-failed = ❌ <b>{ $what }</b>
my-undone = ↩️ <b>{ $what }</b> – opération annulée par la boutique.
consent-question = ❓ Au comptoir, { $name } veut vous remettre <b>{ $title }</b> contre <b>{ $price }</b> de votre solde. Est-ce bien votre demande ?
my-no = Vous avez refusé.
consent-to-hand-over = ❓ Au comptoir, { $name } veut remettre <b>{ $title }</b>, que vous avez déjà payé. Est-ce bien votre demande ?
consent-waits =
    ⏳ <b>{ $what }</b>
    C’est en cours. Je mettrai ce message à jour.
consent-given = ✅ <b>{ $what }</b>
